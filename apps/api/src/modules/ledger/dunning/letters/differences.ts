// Customers' payments that left a rest, on an invoice or on themselves.

import type { PaymentDifference } from '@kontor/contracts/ledger/dunning';
import { HOME_CURRENCY, ownAmounts } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { standingClearings } from '../../open-items/clearings.ts';
import { findOpenItems, STILL_OPEN, type StoredItem } from '../../open-items/open-items.ts';
import { CUSTOMERS } from '../claims.ts';

interface Allocation {
  readonly invoice: StoredItem;
  /** What the payment took off it, without discount. */
  readonly paid: Money;
}

export interface Difference {
  readonly payment: StoredItem;
  readonly kind: PaymentDifference['kind'];
  readonly currency: string;
  readonly paid: Money;
  /** Without sign. */
  readonly rest: Money;
  readonly allocations: readonly Allocation[];
}

export async function findDifferences(context: Context): Promise<Difference[]> {
  const { db, companyId } = context;
  const payments = await findOpenItems(context, {
    openAmount: undefined,
    keptOn: CUSTOMERS,
    amount: { lt: 0 },
    line: { voucher: { voucherType: { kind: 'money-in' } } },
    OR: [STILL_OPEN, { clears: { some: { item: { openAmount: { gt: 0 } } } } }],
  });
  const vouchers = await db.voucher.findMany({
    where: { companyId, id: { in: payments.map(({ voucherId }) => voucherId) } },
  });
  const received = new Map(vouchers.map((row) => [row.id, row.foreignAmount ?? row.amount]));
  const allocations = await allocationsOf(context, payments);

  // Of several part payments on one invoice, only the last can be said to fall short.
  const lastPayments = new Map<string, string>();
  for (const { id } of payments) {
    for (const { invoice } of allocations.get(id) ?? []) lastPayments.set(invoice.id, id);
  }
  return payments.flatMap((payment) => {
    const own = allocations.get(payment.id) ?? [];
    const stillOwed = own
      .filter(({ invoice }) => lastPayments.get(invoice.id) === payment.id)
      .map(({ invoice }) => ownAmounts(invoice).openAmount);
    const rest = Money.sum([ownAmounts(payment).openAmount, ...stillOwed]);
    if (rest.isZero()) return [];
    const surplus = own.length > 0 ? 'overpaid' : 'unallocated';
    return {
      payment,
      kind: rest.isPositive() ? 'short' : surplus,
      currency: payment.foreign?.currency ?? HOME_CURRENCY,
      paid: Money.of(received.get(payment.voucherId) ?? 0).abs(),
      rest: rest.abs(),
      allocations: own,
    };
  });
}

/** By the payment's item. Clearing by hand may name either of the two as the source. */
async function allocationsOf(
  context: Context,
  payments: readonly StoredItem[],
): Promise<Map<string, Allocation[]>> {
  const ids = new Set(payments.map(({ id }) => id));
  const pairs = (await standingClearings(context, [...ids])).map((pair) => {
    const { itemId, sourceId, amount, foreignAmount, discount } = pair;
    const inEuros = amount.minus(discount);
    const paid =
      foreignAmount && !amount.isZero()
        ? foreignAmount.times(inEuros.decimal, amount.decimal)
        : inEuros;
    const [paymentId, invoiceId] = ids.has(sourceId) ? [sourceId, itemId] : [itemId, sourceId];
    const sign = paymentId === sourceId ? 1 : -1;
    return { paymentId, invoiceId, paid: paid.times(sign) };
  });
  const invoiceIds = { in: pairs.map(({ invoiceId }) => invoiceId) };
  const found = await findOpenItems(context, { id: invoiceIds, openAmount: undefined });
  const invoices = new Map(found.map((invoice) => [invoice.id, invoice]));
  const allocations = pairs.flatMap((pair) => {
    const invoice = invoices.get(pair.invoiceId);
    return invoice ? { ...pair, invoice } : [];
  });
  return Map.groupBy(allocations, ({ paymentId }) => paymentId);
}
