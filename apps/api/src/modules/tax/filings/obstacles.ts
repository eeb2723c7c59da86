// What keeps a return or a list from being filed.

import type { Link } from '@kontor/contracts/endpoint';
import type { Finding } from '@kontor/contracts/tax';
import { firstDayOf, lastDayOf } from '@kontor/domain/calendar';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { isAustrianTaxNumber } from '@kontor/domain/identifiers';
import { periodName, type MonthRange, type TaxPeriod } from '@kontor/domain/tax/returns';
import type { Context } from '#platform/context';
import { dateColumn } from '#platform/database';
import type { Prisma } from '#prisma';
import type { Taxpayer } from '../settings/taxpayer.ts';
import type { Standing } from './filings.ts';

export interface Issue {
  readonly error: KontorError;
  /** Where it can be put right. */
  readonly link?: Link | undefined;
}

const notOver = defineError(
  'tax-period-running',
  () => ({
    de: 'Der Zeitraum ist noch nicht vorbei. Melden lässt er sich ab dem Tag danach.',
    en: 'The period is not over yet. It can be filed from the day after.',
  }),
  'conflict',
);

const overlapping = defineError(
  'tax-period-overlaps',
  (other: MonthRange) => ({
    de: `Dieser Zeitraum überschneidet sich mit der Meldung für ${periodName(other).de}. Berichtigen Sie diese.`,
    en: `This period overlaps the filing for ${periodName(other).en}. Correct that one.`,
  }),
  'conflict',
);

const staged = defineError(
  'tax-period-has-staged-vouchers',
  (batch: string) => ({
    de: `Der Stapel „${batch}“ enthält Belege dieses Zeitraums. Schreiben Sie ihn zuerst fest.`,
    en: `The batch “${batch}” has vouchers of this period. Close it first.`,
  }),
  'conflict',
);

const taxNumberInvalid = defineError('tax-number-invalid', () => ({
  de: 'FinanzOnline braucht die neunstellige Steuernummer mit gültiger Prüfziffer. Tragen Sie sie unter „Firma“ ein.',
  en: 'FinanzOnline needs the nine-digit tax number with a valid check digit. Enter it under “Company”.',
}));

const nothingNew = defineError(
  'nothing-to-file',
  () => ({
    de: 'Für diesen Zeitraum gibt es nichts Neues zu melden.',
    en: 'There is nothing new to file for this period.',
  }),
  'conflict',
);

/** `counted` are the period's vouchers that bear on the figures. */
export async function commonObstacles(
  context: Context,
  taxpayer: Taxpayer,
  { kind, period }: Standing,
  counted: Prisma.VoucherWhereInput,
): Promise<Issue[]> {
  const { db, companyId, today } = context;
  const { key, from, to } = period;
  const issues: Issue[] = [];
  if (today <= lastDayOf(to)) issues.push({ error: notOver() });

  const other = await db.taxFiling.findFirst({
    where: { companyId, kind, period: { not: key }, from: { lte: to }, to: { gte: from } },
  });
  if (other) issues.push({ error: overlapping(other), link: { target: kind, key: other.period } });

  if (taxpayer.country === 'AT' && !isAustrianTaxNumber(taxDigitsOf(taxpayer))) {
    issues.push({ error: taxNumberInvalid(), link: { target: 'screen', key: 'company' } });
  }
  return [...issues, ...(await stagedBatches(context, period, counted))];
}

async function stagedBatches(
  { db, companyId }: Context,
  { from, to }: TaxPeriod,
  counted: Prisma.VoucherWhereInput,
): Promise<Issue[]> {
  const postingDate = { gte: dateColumn(firstDayOf(from)), lte: dateColumn(lastDayOf(to)) };
  const batches = await db.batch.findMany({
    where: {
      companyId,
      closedAt: null,
      vouchers: { some: { companyId, journalNumber: null, postingDate, ...counted } },
    },
    orderBy: { id: 'asc' },
  });
  return batches.map(({ id, name }) => ({
    error: staged(name),
    link: { target: 'batch', key: id },
  }));
}

/** People write the number as `26 913/5729`. */
export function taxDigitsOf({ taxNumber }: Taxpayer): string {
  return (taxNumber ?? '').replace(/\D/g, '');
}

export function checkFileable({ differs }: Standing, obstacles: readonly Issue[]): void {
  const [first, ...others] = obstacles.map(({ error }) => error);
  if (first) throw first.because(others);
  if (!differs) throw nothingNew();
}

export function toFindings({ language }: Context, issues: readonly Issue[]): Finding[] {
  return issues.map(({ error, link }) => ({
    code: error.code,
    detail: error.wording[language],
    link: link ?? null,
  }));
}
