import { defaultAccountIn, type Line, type VoucherDraft } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { readMoney } from '#platform/database';
import type { RunHead } from '../runs/runs.ts';

/** Each tax against its own account, and their sum in transit. */
export async function taxVoucher(context: Context, run: RunHead): Promise<VoucherDraft> {
  const { db, companyId } = context;
  const stored = await db.taxPaymentEntry.findMany({
    where: { companyId, runId: run.id },
    orderBy: { id: 'asc' },
  });
  const entries = stored.map((entry) => ({ ...entry, amount: readMoney(entry.amount) }));
  const total = Money.sum(entries.map(({ amount }) => amount));
  const transit = defaultAccountIn(await loadBooks(context, []), 'paymentsInTransit');
  const taxLines = entries.map(({ account, amount, kind, period }): Line => ({
    role: 'contra',
    account,
    side: amount.isNegative() ? 'credit' : 'debit',
    amount: amount.abs(),
    text: `Finanzamtszahlung ${kind} ${period}`,
  }));
  return {
    type: 'BB',
    number: `ZL${run.number}`,
    date: run.executionDate,
    postingDate: run.executionDate,
    text: 'Finanzamtszahlung',
    amount: total,
    lines: [{ role: 'account', account: transit, side: 'credit', amount: total }, ...taxLines],
  };
}
