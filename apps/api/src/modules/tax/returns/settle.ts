import { lastDayOf, type CalendarDate } from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import { defaultAccountIn, type Line } from '@kontor/domain/ledger';
import { settlementLines, type TaxPeriod } from '@kontor/domain/tax/returns';
import { closeBatch, loadPostingCalendar, openBatch, postVouchers } from '#modules/ledger';
import type { Context } from '#platform/context';
import { shortNameOf, titleOf } from '../filings/files.ts';
import type { Taxpayer } from '../settings/taxpayer.ts';
import { postedByAccount, reportedByAccount } from './accounts.ts';
import { ownerOfReturn, type ReturnDraft } from './draft.ts';

const roundingAccountUnusable = defineError('rounding-account-unusable', (number: string) => ({
  de: `Das Konto ${number} für Rundungsdifferenzen fehlt oder ist gesperrt. Wählen Sie in den Einstellungen der Umsatzsteuer ein anderes.`,
  en: `The account ${number} for rounding differences is missing or blocked. Choose another one in the VAT settings.`,
}));

/** The period's last day, or today if that can no longer be posted to. */
export async function proposePostingDate(
  context: Context,
  { to }: TaxPeriod,
): Promise<CalendarDate> {
  const calendar = await loadPostingCalendar(context);
  const year = attempt(() => calendar.fiscalYearIdFor(lastDayOf(to)));
  return year instanceof KontorError ? context.today : lastDayOf(to);
}

/** Posts the amount due, closed like the filing itself. Answers with the voucher's id, if any. */
export async function settleReturn(
  context: Context,
  taxpayer: Taxpayer,
  draft: ReturnDraft,
  postingDate: CalendarDate,
): Promise<string | undefined> {
  const { period, amount } = draft;
  const { roundingAccount } = taxpayer.settings;
  const owner = ownerOfReturn(period);
  const lines = settlementLines({
    reported: await reportedByAccount(context, draft),
    due: amount,
    posted: await postedByAccount(context, { voucher: { owner } }),
    settlementAccount: defaultAccountIn(taxpayer.books, 'vatSettlement'),
    roundingAccount,
  });
  const [first] = lines;
  if (!first) return undefined;
  await checkRoundingAccount(context, roundingAccount, lines);

  const text = titleOf(draft)[context.language];
  const number = `${shortNameOf(taxpayer, draft)} ${period.key}`;
  const head = { type: 'BB', number, date: postingDate, postingDate, text, amount: first.amount };
  const batchId = await openBatch(context, text, owner);
  const [voucherId] = await postVouchers(context, [{ ...head, lines }], { batchId, owner });
  await closeBatch(context, batchId);
  return voucherId;
}

async function checkRoundingAccount(
  { db, companyId }: Context,
  number: string,
  lines: readonly Line[],
): Promise<void> {
  if (!lines.some(({ account }) => account === number)) return;
  const usable = await db.account.findFirst({ where: { companyId, number, blocked: false } });
  if (!usable) throw roundingAccountUnusable(number);
}
