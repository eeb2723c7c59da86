import { lastDayOf, type CalendarDate, type Month } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { monthsRecalculatedIn } from '../recalculation/carries.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { nothingSettled, standingIn, type Settled } from '../settlements/stored.ts';
import { transferCosts } from './costs.ts';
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
  const corrections = await findCorrections(context, month);
  if (settlements.length + posted.length + unposted.length + corrections.length === 0)
    throw nothingSettled({ month });

  const outcome: { vouchers: number; batchId: string | null } = { vouchers: 0, batchId: null };
  for (const each of [...corrections, { month, settlements, unposted }]) {
    await transferCosts(context, each.month, each.settlements);
    if (each.unposted.length === 0) continue;
    outcome.batchId = await postSums(context, each.month, 'settlement', postingDate, each.unposted);
    outcome.vouchers += each.unposted.length;
  }
  return outcome;
}

/** What recalculations made in this month have changed in months that are posted already. */
export async function findCorrections(
  context: Context,
  month: Month,
): Promise<{ month: Month; settlements: Settled[]; unposted: Sum[] }[]> {
  const corrections = [];
  for (const earlier of await monthsRecalculatedIn(context, month)) {
    const settlements = await standingIn(context, earlier);
    const { posted, unposted } = await comparePostings(context, earlier, settlements);
    if (posted.length > 0 && unposted.length > 0)
      corrections.push({ month: earlier, settlements, unposted });
  }
  return corrections;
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
