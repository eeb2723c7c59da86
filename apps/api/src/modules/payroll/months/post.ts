import { lastDayOf, type CalendarDate, type Month } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { holdPayroll } from '../settings/establishment.ts';
import { nothingSettled, standingIn, type Settled } from '../settlements/stored.ts';
import { loadSums, merged, type Sum } from './sums.ts';
import { postedSums, postSums } from './vouchers.ts';

export async function postMonth(
  context: Context,
  month: Month,
  postingDate: CalendarDate = lastDayOf(month),
): Promise<{ vouchers: number; batchId: string | null }> {
  await holdPayroll(context);
  const settlements = await standingIn(context, month);
  const { posted, unposted } = await comparePostings(context, month, settlements);
  if (settlements.length + posted.length + unposted.length === 0) throw nothingSettled({ month });
  if (unposted.length === 0) return { vouchers: 0, batchId: null };
  const batchId = await postSums(context, month, 'settlement', postingDate, unposted);
  return { vouchers: unposted.length, batchId };
}

/** The ledger itself says what has been posted, so the two cannot disagree. */
export async function comparePostings(
  context: Context,
  month: Month,
  settlements: readonly Settled[],
): Promise<{ posted: Sum[]; unposted: Sum[] }> {
  const wanted = await loadSums(context, month, settlements);
  const posted = await postedSums(context, month, 'settlement');
  const takenBack = posted.map((sum) => ({ ...sum, amount: sum.amount.negated() }));
  return { posted, unposted: merged([...wanted, ...takenBack]) };
}
