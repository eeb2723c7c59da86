import type { PeriodStatus, ReturnBox, VatReturn } from '@kontor/contracts/tax';
import { amountOf, explain, sum } from '@kontor/domain/explanation';
import {
  boxesOfForm,
  boxName,
  periodsOfYear,
  roundingOf,
  type FilledBox,
  type TaxPeriod,
} from '@kontor/domain/tax/returns';
import type { Context } from '#platform/context';
import { filingsOfYear, statusOf, versionsOf } from '../filings/filings.ts';
import { toFindings } from '../filings/obstacles.ts';
import { loadTaxpayer, type Taxpayer } from '../settings/taxpayer.ts';
import { checkAccounts, reportedByAccount } from './accounts.ts';
import { draftReturn, type ReturnDraft } from './draft.ts';
import { noticesOf, obstaclesOf } from './findings.ts';
import { linesLink } from './line-report.ts';
import { proposePostingDate } from './settle.ts';

export async function listReturns(context: Context, year: number): Promise<PeriodStatus[]> {
  const taxpayer = await loadTaxpayer(context);
  const filings = await filingsOfYear(context, 'vat-return', year);
  const statuses: PeriodStatus[] = [];
  for (const period of periodsOfYear(year, taxpayer.settings.interval, filings)) {
    statuses.push(statusOf(context, await draftReturn(context, taxpayer, period)));
  }
  return statuses;
}

export async function readReturn(context: Context, period: TaxPeriod): Promise<VatReturn> {
  const taxpayer = await loadTaxpayer(context);
  const draft = await draftReturn(context, taxpayer, period);
  const reported = await reportedByAccount(context, draft);
  const check = await checkAccounts(context, taxpayer, draft, reported);
  const rounding = roundingOf(reported, draft.amount);
  return {
    ...statusOf(context, draft),
    obstacles: toFindings(context, await obstaclesOf(context, taxpayer, draft)),
    notices: toFindings(context, noticesOf(draft, check, rounding)),
    filings: await versionsOf(context, draft),
    boxes: shownBoxes(taxpayer, draft).map((box) => toReturnBox(context, draft, box)),
    dueBox: draft.form.dueBox,
    due: explain(draft.form.due, context.language),
    check,
    rounding: rounding.toString(),
    postingDate: await proposePostingDate(context, period),
  };
}

/** A box that was filed stays in view when it has become empty. */
function shownBoxes({ country }: Taxpayer, { form, filedFigures = {} }: ReturnDraft): FilledBox[] {
  return boxesOfForm(country).flatMap((box) => {
    const emptied =
      box.number in filedFigures ? { box, figure: sum(boxName(box), []), sums: [] } : [];
    return form.boxes.find((filled) => filled.box === box) ?? emptied;
  });
}

function toReturnBox({ language }: Context, draft: ReturnDraft, filled: FilledBox): ReturnBox {
  const { box, figure, computedTax } = filled;
  const { filedFigures, period } = draft;
  const tax = box.holds === 'base' ? computedTax : figure;
  return {
    number: box.number,
    section: box.section,
    label: box.label[language],
    amount: amountOf(figure).toString(),
    filedAmount: filedFigures ? (filedFigures[box.number] ?? '0.00') : null,
    base: box.holds === 'base' ? explain(figure, language) : null,
    tax: tax ? explain(tax, language) : null,
    lines: linesLink(filled, period) ?? null,
  };
}
