import { isDeepStrictEqual } from 'node:util';
import { yearOf } from '@kontor/domain/calendar';
import { amountOf } from '@kontor/domain/explanation';
import {
  computeReturn,
  returnDueDate,
  type TaxPeriod,
  type TaxSum,
  type VatReturn,
} from '@kontor/domain/tax/returns';
import { z } from 'zod';
import { ownerOf, type Owner } from '#modules/ledger';
import type { Context } from '#platform/context';
import { filingsOfYear, type Standing } from '../filings/filings.ts';
import type { Taxpayer } from '../settings/taxpayer.ts';
import { loadSums } from './sums.ts';

/** The amounts of the boxes that are not nil, by number. */
const figures = z.record(z.string(), z.string());
type Figures = z.output<typeof figures>;

export interface ReturnDraft extends Standing {
  readonly sums: readonly TaxSum[];
  readonly form: VatReturn;
  readonly figures: Figures;
  readonly filedFigures: Figures | undefined;
}

export const RETURN_OWNER = 'vat-return';

/** All versions of a period's return share it. */
export function ownerOfReturn({ key }: TaxPeriod): Owner {
  return ownerOf(RETURN_OWNER, key);
}

export async function draftReturn(
  context: Context,
  taxpayer: Taxpayer,
  period: TaxPeriod,
): Promise<ReturnDraft> {
  const { country, settings } = taxpayer;
  const sums = await loadSums(context, taxpayer, period);
  const form = computeReturn(country, period.to, sums);
  const filled = form.boxes.filter(({ figure }) => !figure.value.isZero());
  const current = Object.fromEntries(
    filled.map(({ box, figure }) => [box.number, amountOf(figure).toString()]),
  );
  const filings = await filingsOfYear(context, 'vat-return', yearOf(period.to));
  const latest = filings.find((filing) => filing.period === period.key);
  const filedFigures = latest && figures.parse(latest.figures);
  return {
    kind: 'vat-return',
    period,
    dueDate: returnDueDate(country, period.to, settings.extended),
    amount: amountOf(form.due),
    latest,
    differs: !isDeepStrictEqual(current, filedFigures),
    sums,
    form,
    figures: current,
    filedFigures,
  };
}
