// A payment run at the end of each month, and the bank's debit for it.

import { addDays, lastDayOf, type CalendarDate } from '@kontor/domain/calendar';
import { defaultAccountIn } from '@kontor/domain/ledger';
import { isTargetDay } from '@kontor/domain/payments';
import { loadBooks } from '#modules/companies';
import { enterVoucher } from '#modules/ledger';
import { createPaymentRun, proposePayments } from '#modules/payments';
import { BANK_ACCOUNT, LAST_MONTH, type Chapter } from './chapter.ts';

const DAYS_AHEAD = 25;
/** The last run leaves some invoices, so that there is something to try out. */
const DAYS_AHEAD_AT_THE_END = 3;

export const paymentsChapter: Chapter = {
  async month(context, month, { bankId }) {
    const executionDate = latestTargetDay(lastDayOf(month));
    const dueBy = addDays(executionDate, month === LAST_MONTH ? DAYS_AHEAD_AT_THE_END : DAYS_AHEAD);
    const { payments } = await proposePayments(context, { executionDate, dueBy });
    const items = payments.flatMap((payment) => payment.items).filter((item) => item.proposed);
    if (items.length === 0) return;

    const run = await createPaymentRun(context, { bankId, executionDate, items });
    await enterVoucher(context, {
      type: 'AZ',
      number: `BK-${month.slice(5)}`,
      date: executionDate,
      account: defaultAccountIn(await loadBooks(context, []), 'paymentsInTransit'),
      contraAccount: BANK_ACCOUNT,
      amount: run.total,
      text: `Sammelüberweisung Zahlungslauf ${run.number}`,
    });
  },
};

function latestTargetDay(date: CalendarDate): CalendarDate {
  return isTargetDay(date) ? date : latestTargetDay(addDays(date, -1));
}
