// A month is filed early in the next, once its batches are closed, and paid on its due date.

import { shiftMonth, type Month } from '@kontor/domain/calendar';
import { defaultAccountIn } from '@kontor/domain/ledger';
import { periodName } from '@kontor/domain/tax/returns';
import { loadBooks } from '#modules/companies';
import { enterVoucher } from '#modules/ledger';
import { filedAmountDue, fileReturn, fileSalesList, readSalesList } from '#modules/tax';
import type { Context } from '#platform/context';
import { BANK_ACCOUNT, FIRST_MONTH, type Chapter } from './chapter.ts';

export const taxChapter: Chapter = {
  async month(context, month) {
    if (month === FIRST_MONTH) return;
    const today = `${month}-12`;
    await file({ ...context, today, now: new Date(`${today}T09:30Z`) }, shiftMonth(month, -1));
    await pay(context, shiftMonth(month, -2));
  },
};

async function file(context: Context, month: Month): Promise<void> {
  await fileReturn(context, month);
  const { state } = await readSalesList(context, { key: month, from: month, to: month });
  if (state === 'open') await fileSalesList(context, month);
}

async function pay(context: Context, month: Month): Promise<void> {
  const due = await filedAmountDue(context, month);
  if (!due || due.amount.isZero()) return;
  await enterVoucher(context, {
    type: due.amount.isNegative() ? 'EZ' : 'AZ',
    number: `BK-${due.dueDate.slice(5, 7)}`,
    date: due.dueDate,
    account: defaultAccountIn(await loadBooks(context, []), 'vatSettlement'),
    contraAccount: BANK_ACCOUNT,
    amount: due.amount.abs().toString(),
    text: `Umsatzsteuer ${periodName(due.period).de}`,
  });
}
