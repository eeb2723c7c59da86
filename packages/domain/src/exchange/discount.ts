// A payment with a cash discount, which corrects the tax at the rates of the invoice.

import { defineError } from '../errors/index.ts';
import {
  buildVoucher,
  debitPositive,
  headOf,
  reversedLine,
  taxCodeIn,
  termsFrom,
  type Books,
  type ClearingEntry,
  type Entry,
  type TaxShare,
  type VoucherDraft,
} from '../ledger/index.ts';
import { Money } from '../money/index.ts';
import { grossOf, taxationOn } from '../tax/index.ts';
import { entryOf, type PostingRow } from './row-entry.ts';

export type ClearableItem = ClearingEntry['item'];

const invoiceUnknown = defineError('import-invoice-unknown', (p: { number: string }) => ({
  de: `Zur Zahlung „${p.number}“ ist keine Rechnung offen, der Steuersatz des Skontos ist daher unbekannt. Importieren Sie zuerst die Rechnung oder geben Sie der Zeile einen Steuerschlüssel.`,
  en: `No invoice is open for the payment “${p.number}”, so the tax rate of its discount is unknown. Import the invoice first or give the row a tax key.`,
}));

/** `items` are those of the payment's account and number, open or not. */
export function paymentWithDiscount(
  row: PostingRow,
  discount: Money,
  books: Books,
  items: readonly ClearableItem[],
): VoucherDraft {
  const entry = entryOf(row, books);
  const invoiceSign = entry.account === row.credit.number ? 1 : -1;
  const opposite = items.filter(({ amount }) => amount.sign() === invoiceSign);
  const invoices = row.taxCode
    ? opposite.filter(({ taxShares }) => taxShares.some(({ taxCode }) => taxCode === row.taxCode))
    : opposite;

  const open = invoices.filter(({ openAmount }) => !openAmount.isZero());
  const room = Money.sum(open.map(({ openAmount }) => openAmount.abs())).minus(discount);
  if (room.isPositive() && !entry.amount.isNegative()) {
    const clearing = spread(Money.min(entry.amount, room), discount, open);
    return buildVoucher({ ...entry, clearing }, books);
  }

  const amount = entry.amount.abs().plus(discount).times(invoiceSign);
  const [invoice] = invoices;
  if (!invoice && !row.taxCode) throw invoiceUnknown(row);
  const model = invoice ?? { amount, taxShares: sharesByCode(row, amount, books) };
  return withoutClearing(entry, discount, books, { ...model, openAmount: amount });
}

/** The item that a draft of one row will open on its own account. */
export function itemOf(id: string, draft: VoucherDraft, books: Books): ClearableItem {
  const [own, ...others] = draft.lines;
  if (!own) throw new RangeError('A voucher needs lines');
  const taxShares = others.flatMap(({ tax, side, amount: net }): TaxShare[] => {
    if (!tax) return [];
    const amount = grossOf({ net, tax: tax.amount }, books.taxCodes.get(tax.code));
    return [
      { taxCode: tax.code, rate: tax.rate, gross: debitPositive({ side, amount }).negated() },
    ];
  });
  const amount = debitPositive(own);
  const terms = termsFrom(draft.date, undefined);
  const number = draft.reference ?? draft.number;
  return { id, account: own.account, number, amount, openAmount: amount, ...terms, taxShares };
}

/** An invoice with several rates comes as several rows, and so as several items. */
function spread(money: Money, discount: Money, items: readonly ClearableItem[]): ClearingEntry[] {
  const discounts = discount.allocate(items.map(({ openAmount }) => openAmount.abs().decimal));
  const parts = items.map((item, index) => ({ item, discount: discounts[index] ?? Money.zero }));
  const amounts = money.allocate(
    parts.map((part) => part.item.openAmount.abs().minus(part.discount).decimal),
  );
  return parts.map((part, index) => ({ ...part, amount: amounts[index] ?? Money.zero }));
}

function sharesByCode({ taxCode, date }: PostingRow, gross: Money, books: Books): TaxShare[] {
  if (!taxCode) return [];
  return [{ taxCode, rate: taxationOn(taxCodeIn(books, taxCode), date).rate, gross }];
}

/** A reversal, or a payment whose invoice is not open here, takes only the rates of `model`. */
function withoutClearing(
  entry: Entry,
  discount: Money,
  books: Books,
  model: Pick<ClearableItem, 'amount' | 'openAmount' | 'taxShares'>,
): VoucherDraft {
  const { account, number, date } = entry;
  const item = { id: '', account, number, ...termsFrom(date, undefined), ...model };
  const amount = entry.amount.abs();
  const { lines } = buildVoucher(
    { ...entry, amount, clearing: [{ item, amount, discount }] },
    books,
  );
  const head = { ...headOf(entry), amount: entry.amount };
  return { ...head, lines: entry.amount.isNegative() ? lines.map(reversedLine) : lines };
}
