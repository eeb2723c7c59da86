// What a bookkeeper should see before an invoice is booked and paid.

import type { Partner } from '@kontor/contracts/companies';
import { defineError, type KontorError } from '@kontor/domain/errors';
import {
  lowersDebt,
  proposeSplits,
  sumOfParts,
  type Invoice,
  type ProposedSplit,
} from '@kontor/domain/exchange';
import { formatIban, isIban } from '@kontor/domain/identifiers';
import { formatMoney, formatNumber, type Money } from '@kontor/domain/money';
import { getCompany, loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { findInvoices } from './inbox.ts';
import { earlierPostings, findSupplier } from './supplier.ts';

export interface Review {
  readonly supplier: Partner | undefined;
  readonly splits: ProposedSplit[];
  readonly warnings: KontorError[];
}

export const LONGEST_NUMBER = 60;

const totalsDiffer = defineError('invoice-totals-differ', (p: { sum: Money; gross: Money }) => ({
  de: `Die Summen gehen nicht auf: Netto und Steuer ergeben ${formatMoney(p.sum, 'de')}, die Rechnung nennt ${formatMoney(p.gross, 'de')}. Bitten Sie um eine berichtigte Rechnung.`,
  en: `The totals do not add up: net and tax come to ${formatMoney(p.sum, 'en')}, the invoice states ${formatMoney(p.gross, 'en')}. Ask for a corrected invoice.`,
}));

const duplicate = defineError('invoice-duplicate', ({ number }: Invoice) => ({
  de: `Die Rechnung ${number} dieses Lieferanten ist schon gebucht oder liegt schon im Eingang.`,
  en: `This supplier's invoice ${number} is booked or waiting already.`,
}));

const ibanDiffers = defineError('invoice-iban-differs', (p: { stated: string; known: string }) => ({
  de: `Die Rechnung nennt die IBAN ${formatIban(p.stated)}, hinterlegt ist ${formatIban(p.known)}. Gezahlt wird an die hinterlegte; fragen Sie beim Lieferanten nach, bevor Sie sie ändern.`,
  en: `The invoice names the IBAN ${formatIban(p.stated)}, but ${formatIban(p.known)} is on file. Payments go to the one on file; ask the supplier before you change it.`,
}));

const ibanUnused = defineError('invoice-iban-unused', (p: { stated: string }) => ({
  de: `Die IBAN ${formatIban(p.stated)} wird nicht übernommen. Prüfen Sie sie und tragen Sie sie beim Lieferanten ein.`,
  en: `The IBAN ${formatIban(p.stated)} is not taken over. Check it and enter it in the supplier's record.`,
}));

const otherBuyer = defineError('invoice-other-buyer', ({ buyer }: Invoice) => ({
  de: `Die Rechnung ist an ${buyer.name} (${buyer.vatId}) gerichtet; das ist nicht die UID-Nummer dieser Firma.`,
  en: `The invoice is addressed to ${buyer.name} (${buyer.vatId}), which is not this company's VAT ID.`,
}));

const rateUnknown = defineError('invoice-rate-unknown', (p: { rate: string }) => ({
  de: `Die Steuer von ${formatNumber(p.rate, 'de')} % ist ausländisch oder passt zu keinem Steuercode. Der Vorschlag bucht sie als Aufwand.`,
  en: `The tax of ${formatNumber(p.rate, 'en')} % is foreign or fits no tax code. The proposal books it as a cost.`,
}));

const payableDiffers = defineError('invoice-payable-differs', (p: { payable: Money }) => ({
  de: `Zu zahlen sind laut Rechnung ${formatMoney(p.payable, 'de')}. Gebucht wird der Bruttobetrag; verrechnen Sie Anzahlungen und Nebenposten gesondert.`,
  en: `The invoice asks for ${formatMoney(p.payable, 'en')}. The gross amount is booked; settle down payments and extra items separately.`,
}));

export function totalsWarning(invoice: Invoice): KontorError[] {
  const sum = sumOfParts(invoice);
  return sum.equals(invoice.gross) ? [] : [totalsDiffer({ sum, gross: invoice.gross })];
}

/** `id` is the invoice's own, once it is stored. */
export async function reviewInvoice(
  context: Context,
  invoice: Invoice,
  id?: string,
): Promise<Review> {
  const { country, vatId, secondVatId } = await getCompany(context);
  const supplier = await findSupplier(context, invoice);
  const earlier = supplier ? await earlierPostings(context, supplier.number) : [];
  const splits = proposeSplits(invoice, { country, books: await loadBooks(context, []), earlier });

  const { buyer, payable, gross, rounding } = invoice;
  const isForOthers = vatId && buyer.vatId && ![vatId, secondVatId].includes(buyer.vatId);
  const asksOther = payable && !payable.equals(rounding ? gross.plus(rounding) : gross);
  const warnings = [
    ...((await isDuplicate(context, invoice, supplier, id)) ? [duplicate(invoice)] : []),
    ...ibanWarning(invoice, supplier),
    ...(isForOthers ? [otherBuyer(invoice)] : []),
    ...splits.flatMap(({ unknownRate: rate }) => (rate ? rateUnknown({ rate }) : [])),
    ...(asksOther ? [payableDiffers({ payable })] : []),
  ];
  return { supplier, splits, warnings };
}

function ibanWarning(invoice: Invoice, supplier: Partner | undefined): KontorError[] {
  const stated = invoice.iban;
  if (!stated || stated === supplier?.iban || lowersDebt(invoice)) return [];
  if (supplier?.iban) return [ibanDiffers({ stated, known: supplier.iban })];
  return supplier || !isIban(stated) ? [ibanUnused({ stated })] : [];
}

/** An earlier invoice that was reversed no longer counts, because the two add up to nothing. */
async function isDuplicate(
  context: Context,
  invoice: Invoice,
  supplier: Partner | undefined,
  id: string | undefined,
): Promise<boolean> {
  const { db, companyId } = context;
  const { number, seller, kind } = invoice;
  const alike = await findInvoices(context, { number, seller: seller.name, id: { not: id } });
  if (alike.some((other) => other.kind === kind && other.voucherId === null)) return true;
  if (!supplier) return false;

  const { _sum } = await db.openItem.aggregate({
    where: {
      companyId,
      account: supplier.number,
      number: number.slice(0, LONGEST_NUMBER),
      line: { side: lowersDebt(invoice) ? 'debit' : 'credit' },
    },
    _sum: { amount: true },
  });
  return _sum.amount !== null && !_sum.amount.isZero();
}
