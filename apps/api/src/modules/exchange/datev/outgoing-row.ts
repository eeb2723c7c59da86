import { monthOf } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { DatevPosting, OutgoingVoucher } from '@kontor/domain/exchange';
import { accountIn, isPartnerKind, otherSide, type Books } from '@kontor/domain/ledger';
import { decimal } from '@kontor/domain/money';
import type { OutgoingBooking } from '@kontor/formats/datev';

const partnerTooShort = defineError(
  'datev-partner-number-short',
  (p: { number: string; digits: number }) => ({
    de: `In DATEV hat jedes Personenkonto eine Stelle mehr als das längste Sachkonto, hier ${p.digits}. Das Konto ${p.number} hat weniger und wäre dort ein Sachkonto.`,
    en: `In DATEV each partner's account has one digit more than the longest ledger account, here ${p.digits}. The account ${p.number} has fewer and would be a ledger account there.`,
  }),
);

export function accountLengthOf({ accounts }: Books): number {
  const all = [...accounts.values()];
  const length = all.reduce(
    (most, { number, kind }) => Math.max(most, number.length - Number(isPartnerKind(kind))),
    0,
  );
  const short = all.find(({ number, kind }) => isPartnerKind(kind) && number.length <= length);
  if (short) throw partnerTooShort({ number: short.number, digits: length + 1 });
  return length;
}

export function toBooking(
  { lead, contra, amount, key, reverseChargeCase, notedCode }: DatevPosting,
  voucher: OutgoingVoucher,
  books: Books,
  accountLength: number,
): OutgoingBooking {
  const { date, postingDate, foreign } = voucher;
  const isPartnerRow = [lead, contra].some((leg) =>
    isPartnerKind(accountIn(books, leg.account).kind),
  );
  // DATEV takes the period from the voucher's date, so an earlier one can only be the service date.
  const isLate = monthOf(date) !== monthOf(postingDate);
  const serviceDate = contra.serviceDate ?? (isLate && contra.tax ? date : undefined);
  const isWhole = foreign && amount.equals(voucher.amount);

  return {
    amount: (isWhole ? foreign.amount : amount).abs(),
    ...(isWhole && { currency: foreign.currency, rate: decimal(foreign.rate) }),
    ...(isWhole && { baseAmount: amount.abs(), baseCurrency: 'EUR' }),
    side: amount.isNegative() ? otherSide(lead.side) : lead.side,
    generalReversal: amount.isNegative(),
    account: lead.account.padEnd(accountLength, '0'),
    contraAccount: contra.account.padEnd(accountLength, '0'),
    taxKey: key,
    reverseChargeCase,
    notedCode,
    date: isLate ? postingDate : date,
    documentField1: lead.item ?? contra.item ?? voucher.reference ?? voucher.number,
    text: contra.text ?? lead.text ?? voucher.text,
    costCentre1: contra.costCentre ?? lead.costCentre,
    costCentre2: contra.costObject ?? lead.costObject,
    vatId: contra.tax && voucher.partnerVatId,
    serviceDate,
    taxPeriodDate: serviceDate && postingDate,
    dueDate: isPartnerRow ? voucher.dueDate : undefined,
  };
}
