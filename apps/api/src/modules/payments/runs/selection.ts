// From the items that the user has chosen to one payment for each supplier.

import type { NewPaymentRun } from '@kontor/contracts/payments';
import { defineError } from '@kontor/domain/errors';
import type { ClearingEntry } from '@kontor/domain/ledger';
import { formatMoney, type Money } from '@kontor/domain/money';
import {
  amountToPay,
  paidTogether,
  payableOn,
  remittanceFor,
  type Payable,
} from '@kontor/domain/payments';
import { SEPA_LIMITS, sepaText, type Transfer } from '@kontor/formats/sepa';
import { getBank, getCompany } from '#modules/companies';
import { lockItemsForClearing } from '#modules/ledger';
import type { Context } from '#platform/context';
import { findSupplierItems, type SupplierItems } from '../proposal/supplier-items.ts';

export interface PlannedPayment extends Transfer {
  readonly account: string;
  readonly remittanceText: string;
  readonly needsAdvice: boolean;
  readonly items: readonly (ClearingEntry['item'] & Payable)[];
}

const itemGone = defineError(
  'item-not-payable',
  () => ({
    de: 'Ein gewählter Posten ist inzwischen bezahlt oder kein offener Lieferantenposten. Laden Sie den Vorschlag neu.',
    en: "A chosen item has been paid meanwhile, or is not a supplier's open item. Load the proposal again.",
  }),
  'conflict',
);

const nothingOwed = defineError('payment-not-positive', (p: { name: string; amount: Money }) => ({
  de: `Die Posten von ${p.name} ergeben ${formatMoney(p.amount, 'de')}. Wählen Sie weitere Rechnungen oder weniger Gutschriften.`,
  en: `The items of ${p.name} come to ${formatMoney(p.amount, 'en')}. Choose more invoices or fewer credit notes.`,
}));

/** Locks the items first, so that a run at the same moment waits and then finds them paid. */
export async function planPayments(
  context: Context,
  { bankId, executionDate, items: chosen }: NewPaymentRun,
  runNumber: number,
): Promise<PlannedPayment[]> {
  const ids = chosen.map(({ openItemId }) => openItemId.toLowerCase());
  const locked = await lockItemsForClearing(context, ids);
  const open = await findSupplierItems(context);
  checkPayable(ids, open);

  const { discountGraceDays } = await getCompany(context);
  const { profile } = await getBank(context, bankId);
  const fits = (text: string): boolean =>
    sepaText(text, profile).length <= SEPA_LIMITS.remittanceText;

  return open.flatMap(({ supplier, items: all }) => {
    const own = all.flatMap(({ id }) => locked.get(id) ?? []);
    if (own.length === 0 || !supplier.iban) return [];
    const items = paidTogether(
      own.map((item) => ({ ...item, ...payableOn(item, executionDate, discountGraceDays) })),
    );
    const amount = amountToPay(...items);
    if (!amount.isPositive()) throw nothingOwed({ name: supplier.name, amount }).at('items');

    const endToEndId = `ZL${runNumber}-${supplier.number}`;
    const { text, needsAdvice } = remittanceFor(items, endToEndId, fits);
    return {
      account: supplier.number,
      name: supplier.accountHolder ?? supplier.name,
      iban: supplier.iban,
      bic: supplier.bic ?? undefined,
      endToEndId,
      amount,
      remittanceText: sepaText(text, profile),
      needsAdvice,
      items,
    };
  });
}

function checkPayable(ids: readonly string[], open: readonly SupplierItems[]): void {
  const byId = new Map(open.flatMap(({ items }) => items).map((item) => [item.id, item]));
  for (const [index, id] of ids.entries()) {
    const item = byId.get(id);
    const fault = item ? item.obstacle?.error : itemGone();
    if (fault) throw fault.at('items', index, 'openItemId');
  }
}
