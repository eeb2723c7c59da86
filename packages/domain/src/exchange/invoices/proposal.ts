// The lines with which a buyer would book an invoice.

import type { Country } from '../../identifiers/index.ts';
import type { Books } from '../../ledger/index.ts';
import { decimal, Money } from '../../money/index.ts';
import { findRate, isSelfAssessed, type TaxCase, type TaxCode } from '../../tax/index.ts';
import { amountToBook, type Invoice, type InvoiceVat } from './invoice.ts';

export interface Buyer {
  readonly country: Country;
  readonly books: Books;
  /** How this supplier's invoices were booked, the latest first. */
  readonly earlier: readonly { readonly account: string; readonly taxCode: string | null }[];
}

export interface ProposedSplit {
  readonly account: string | null;
  /** With the tax in it where there is no code. */
  readonly net: Money;
  readonly taxCode: string | null;
  /** As stated; null where the buyer owes the tax or there is none. */
  readonly taxAmount: Money | null;
  /** A rate on the invoice that the company has no code for. */
  readonly unknownRate?: string;
}

const EU_VAT_ID =
  /^(AT|BE|BG|CY|CZ|DE|DK|EE|EL|ES|FI|FR|HR|HU|IE|IT|LT|LU|LV|MT|NL|PL|PT|RO|SE|SI|SK)/;
const ROUNDING = Money.of('0.02');

/** They add up to the amount to book, without its sign. */
export function proposeSplits(invoice: Invoice, buyer: Buyer): ProposedSplit[] {
  const total = amountToBook(invoice);
  const signed = (amount: Money): Money => (total.isNegative() ? amount.negated() : amount);
  const splits = breakdownOf(invoice, buyer).map((vat): Omit<ProposedSplit, 'account'> => {
    const [base, tax] = [signed(vat.base), signed(vat.tax ?? Money.zero)];
    if (vat.isLevy) return { net: tax, taxCode: null, taxAmount: null };
    const code = codeFor(vat, invoice, buyer);
    if (code)
      return { net: base, taxCode: code.code, taxAmount: isSelfAssessed(code) ? null : tax };
    const untaxed = { net: base.plus(tax), taxCode: null, taxAmount: null };
    return tax.isZero() ? untaxed : { ...untaxed, unknownRate: vat.rate };
  });
  const rest = total.abs().minus(grossOfSplits(splits));
  return [...merged(splits), { net: rest, taxCode: null, taxAmount: null }]
    .filter(({ net }) => !net.isZero())
    .map((split) => ({ ...split, account: accountFor(split.taxCode, buyer) }));
}

function grossOfSplits(splits: readonly Omit<ProposedSplit, 'account'>[]): Money {
  return Money.sum(splits.flatMap(({ net, taxAmount }) => [net, taxAmount ?? Money.zero]));
}

/** The ledger takes the stated tax once for each code. */
function merged<Split extends Omit<ProposedSplit, 'account'>>(splits: readonly Split[]): Split[] {
  const groups = Map.groupBy(splits, (split) => split.taxCode ?? split);
  return Array.from(groups.values(), (group) =>
    group.reduce((sum, { net, taxAmount }) => ({
      ...sum,
      net: sum.net.plus(net),
      taxAmount: sum.taxAmount && taxAmount && sum.taxAmount.plus(taxAmount),
    })),
  );
}

/** The smallest profile has only totals. They tell the rate if there is just one. */
function breakdownOf(invoice: Invoice, { books }: Buyer): readonly InvoiceVat[] {
  const { vat, net, tax } = invoice;
  if (vat.length > 0 || !net || !tax || net.isZero()) return vat;
  const rate = [...books.taxCodes.values()]
    .flatMap((code) => findRate(code, invoice.date) ?? [])
    .find((candidate) => !net.percent(candidate).minus(tax).abs().greaterThan(ROUNDING));
  const mean = tax.decimal.times(100).dividedBy(net.decimal).toDecimalPlaces(1).toFixed();
  return [{ rate: rate ?? mean, base: net, tax }];
}

function codeFor(vat: InvoiceVat, invoice: Invoice, buyer: Buyer): TaxCode | undefined {
  const date = invoice.deliveryDate ?? invoice.date;
  const rateOf = (code: TaxCode): string => findRate(code, date) ?? '0';
  const codes = [...buyer.books.taxCodes.values()]
    .filter((code) => code.direction === 'input' && code.taxAccount && rateOf(code) !== '0')
    .sort((first, second) => decimal(rateOf(second)).comparedTo(rateOf(first)));
  const usual = (candidates: TaxCode[]): TaxCode | undefined =>
    buyer.earlier.flatMap(({ taxCode }) => candidates.filter(({ code }) => code === taxCode))[0];

  const { vatId, country = buyer.country } = invoice.seller;
  const origin = vatId && /^[A-Z]{2}/.test(vatId) ? vatId.slice(0, 2) : country;
  const owedCase = owedCaseOf(vat.category, origin, buyer.country);
  if (owedCase) {
    const isAcquisition = (code: TaxCode): boolean => code.taxCase === 'eu-acquisition';
    const alike = codes.filter(
      (code) => isSelfAssessed(code) && isAcquisition(code) === (owedCase === 'eu-acquisition'),
    );
    return usual(alike) ?? alike.find(({ taxCase }) => taxCase === owedCase);
  }
  // Another country's VAT is no input tax here.
  const fitting = codes.filter(
    (code) =>
      decimal(rateOf(code)).equals(vat.rate) &&
      (origin === buyer.country
        ? code.taxCase === 'domestic'
        : code.taxCase === 'foreign-input-vat' && code.code.includes(origin)),
  );
  return usual(fitting) ?? fitting[0];
}

function owedCaseOf(
  category: string | undefined,
  origin: string,
  home: string,
): TaxCase | undefined {
  if (category === 'K') return 'eu-acquisition';
  if (category !== 'AE') return undefined;
  if (origin === home) return 'construction-received';
  return EU_VAT_ID.test(origin) ? 'eu-service-received' : 'foreign-service-received';
}

function accountFor(taxCode: string | null, { earlier }: Buyer): string | null {
  return (earlier.find((line) => line.taxCode === taxCode) ?? earlier[0])?.account ?? null;
}
