// Puts a stored voucher back into the entry line, to be changed or posted once more.

import type { VoucherDetail } from '@kontor/contracts/ledger';
import { daysBetween } from '@kontor/domain/calendar';
import { KIND_RULES, termsFrom, type PaymentTerms } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { findRate, splitGross } from '@kontor/domain/tax';
import type { EntryDesk } from './desk.ts';
import { BLANK_DRAFT, BLANK_SPLIT, CLOSING_PERIOD, NO_TAX, type Draft } from './draft.ts';

type Line = VoucherDetail['lines'][number];

export function fromVoucher(voucher: VoucherDetail, desk: EntryDesk): Draft {
  const { type, account, number, date, postingDate, text, foreign, lines, clearings } = voucher;
  const rules = KIND_RULES[desk.voucherTypes.get(type)?.kind ?? 'transfer'];
  const typed = lines.filter(({ role }) => role === 'account' || role === 'contra');
  const contras = typed.filter(({ role }) => role === 'contra');
  const isSplit = voucher.contraAccount === null && !rules.refundsTax;
  const shared = isSplit ? typed.slice(0, 1) : typed;

  return {
    ...BLANK_DRAFT,
    type,
    account,
    number,
    date,
    text,
    reference: voucher.reference ?? '',
    postingDate: postingDate === date ? '' : postingDate,
    yearEnd: voucher.yearEnd ? CLOSING_PERIOD : '',
    contraAccount: isSplit ? '' : (contras[0]?.account ?? ''),
    exemptAccount: (rules.refundsTax && contras[1]?.account) || '',
    amount: (foreign ?? voucher).amount,
    currency: foreign?.currency ?? '',
    exchangeRate: foreign?.rate ?? '',
    ownVatId: voucher.ownVatId ?? '',
    partnerVatId: voucher.partnerVatId ?? '',
    'contra.text': (!isSplit && contras[0]?.text) || '',
    invoices: rules.isPayment ? clearings.map((item) => item.number).join(' ') : '',
    splits: isSplit ? contras.map(toSplit) : [],
    ...assignmentOf(shared),
    ...(!isSplit && taxOf(voucher, shared, desk)),
    ...ownTermsOf(voucher, rules.hasTerms && desk.partners.get(account)),
  };
}

function toSplit(line: Line): Draft['splits'][number] {
  return {
    ...BLANK_SPLIT,
    account: line.account,
    net: line.foreignAmount ?? line.amount,
    taxCode: line.taxCode ?? NO_TAX,
    costCentre: line.costCentre ?? '',
    costObject: line.costObject ?? '',
    text: line.text ?? '',
  };
}

/** The first line that has a value gives it; where the contra side differs, it keeps its own. */
function assignmentOf(lines: readonly Line[]): Partial<Draft> {
  const contra = lines.find(({ role }) => role === 'contra');
  const spread = lines.find((line) => line.spread)?.spread;
  const fields = (['branch', 'costCentre', 'costObject', 'serviceDate'] as const).flatMap(
    (name) => {
      const value = lines.find((line) => line[name])?.[name] ?? '';
      const own = contra?.[name] === value ? '' : (contra?.[name] ?? '');
      return [
        [name, value],
        [`contra.${name}`, own],
      ];
    },
  );
  return {
    ...Object.fromEntries(fields),
    'spread.from': spread?.from ?? '',
    'spread.to': spread?.to ?? '',
  };
}

/** What follows from the accounts and the rate stays empty, so that it follows a change too. */
function taxOf(voucher: VoucherDetail, lines: readonly Line[], desk: EntryDesk): Partial<Draft> {
  const usual = (line: Line): string | null | undefined => desk.accounts.get(line.account)?.taxCode;
  const taxed = lines.find(({ taxCode }) => taxCode);
  const code = desk.taxCodes.get(taxed?.taxCode ?? '');
  if (!taxed || !code) return { taxCode: lines.some(usual) ? NO_TAX : '' };

  const rate = findRate(code, taxed.serviceDate ?? voucher.date) ?? '0';
  const { tax } = splitGross(Money.of(voucher.amount), { code, rate });
  const wasStated = !voucher.foreign && !tax.equals(Money.of(voucher.taxAmount));
  return {
    taxCode: code.direction === 'output' && usual(taxed) === code.code ? '' : code.code,
    ...(wasStated &&
      (code.selfAssessedAccount ? { taxBase: taxed.amount } : { taxAmount: voucher.taxAmount })),
  };
}

/** Only what differs from the terms that the item would get by itself. */
function ownTermsOf(
  { terms, date, text, lines }: VoucherDetail,
  ofPartner: PaymentTerms | undefined,
): Partial<Draft> {
  if (!terms) return {};
  const usual = termsFrom(date, ofPartner);
  const differs = (...fields: (keyof typeof usual & keyof typeof terms)[]): boolean =>
    fields.some((field) => terms[field] !== usual[field]);
  const hasOwnText = terms.text !== text && lines.every((line) => line.text !== terms.text);
  const { secondDiscountUntil } = terms;
  return {
    dueDate: differs('dueDate') ? terms.dueDate : '',
    ...(differs('discountUntil', 'discountPercent') && {
      'terms.discountUntil': terms.discountUntil ?? '',
      'terms.discountPercent': terms.discountPercent ?? '0',
    }),
    ...(differs('secondDiscountUntil', 'secondDiscountPercent') && {
      'terms.secondDiscountDays': secondDiscountUntil
        ? String(daysBetween(date, secondDiscountUntil))
        : '',
      'terms.secondDiscountPercent': terms.secondDiscountPercent ?? '0',
    }),
    'terms.discountableAmount': terms.discountableAmount ?? '',
    itemText: hasOwnText ? terms.text : '',
    openingTaxCode: terms.openingTaxCode ?? '',
  };
}
