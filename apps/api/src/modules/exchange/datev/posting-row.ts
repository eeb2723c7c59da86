import { addDays, findFiscalYear, isCalendarDate, twelveMonthsFrom } from '@kontor/domain/calendar';
import type { CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import {
  codeForDatevKey,
  datevAccount,
  splitDatevKey,
  type AccountReference,
  type PostingRow,
} from '@kontor/domain/exchange';
import { compact, isVatId } from '@kontor/domain/identifiers';
import { HOME_CURRENCY, impliedRate } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { DatevBooking, DatevHeader } from '@kontor/formats/datev';
import type { TaxKeys } from '../vouchers/tax-keys.ts';

const LONGEST_TERM_DAYS = 999;

const euroAmountMissing = defineError('datev-base-amount-missing', (p: { currency: string }) => ({
  de: `Zum Betrag in ${p.currency} fehlen Kurs und Basis-Umsatz in Euro. Tragen Sie eines von beiden ein.`,
  en: `The amount in ${p.currency} has neither a rate nor a base amount in euros. Enter one of them.`,
}));

const foreignDiscount = defineError('datev-foreign-discount', () =>
  wording(
    'Bei einer Zahlung in Fremdwährung ist die Währung des Skontos unklar. Buchen Sie es in einer eigenen Zeile.',
    'In a foreign-currency payment the currency of the discount is unclear. Book it in a row of its own.',
  ),
);

export function postingRowReader(
  header: DatevHeader,
  keys: TaxKeys,
): (row: DatevBooking) => PostingRow {
  const year = twelveMonthsFrom(header.fiscalYearStart);
  const references = new Map<string, AccountReference>();
  const referenceTo = (digits: string): AccountReference => {
    const reference = references.get(digits) ?? datevAccount(digits, header.accountLength);
    references.set(digits, reference);
    return reference;
  };

  return (row) => {
    const { taxKey, reverses } = splitDatevKey(row.taxKey);
    // A general reversal states the opposite side of the row that it cancels.
    const isReversal = reverses || row.generalReversal;
    const [own, contra] = [referenceTo(row.account), referenceTo(row.contraAccount)];
    const [debit, credit] = (row.side === 'debit') === isReversal ? [contra, own] : [own, contra];
    const keyed = taxKey && keys.codeOf(taxKey, codeForDatevKey(taxKey, row.reverseChargeCase));
    const { amount, foreign } = amountsOf(row, isReversal);
    const { taxPeriodDate, notedCode } = row;
    const dueInField2 = dueDateIn(row);
    const vatId = compact(row.vatId ?? '');

    return {
      line: row.line,
      debit,
      credit,
      amount,
      foreign,
      taxCode: keyed ?? notedCode ?? keyed,
      // Without a key, DATEV derives no tax; a row of its own may follow.
      tax: notedCode
        ? { account: contra.number, amount: keyed ? undefined : Money.zero }
        : undefined,
      discount: row.discount,
      number: row.documentField1 ?? '',
      date: row.date,
      postingDate: taxPeriodDate && findFiscalYear([year], taxPeriodDate) && taxPeriodDate,
      text: [row.text, !dueInField2 && row.documentField2].filter(Boolean).join(' · '),
      dueDate: row.dueDate ?? dueInField2,
      costCentre: row.costCentre1,
      costObject: row.costCentre2,
      serviceDate: row.serviceDate,
      partnerVatId: vatId && isVatId(vatId) ? vatId : undefined,
    };
  };
}

/** Belegfeld 2 holds a due date as DDMMYY, or anything else. */
function dueDateIn({ documentField2, date }: DatevBooking): CalendarDate | undefined {
  if (!documentField2 || !/^\d{5,6}$/.test(documentField2)) return undefined;
  const due = documentField2.padStart(6, '0').replace(/(..)(..)(..)/, '20$3-$2-$1');
  const fits = isCalendarDate(due) && date <= due && due <= addDays(date, LONGEST_TERM_DAYS);
  return fits ? due : undefined;
}

function amountsOf(row: DatevBooking, isReversal: boolean): Pick<PostingRow, 'amount' | 'foreign'> {
  const { currency, amount, baseAmount, baseCurrency = HOME_CURRENCY } = row;
  const signed = (value: Money): Money => (isReversal ? value.negated() : value);
  if (currency === HOME_CURRENCY) return { amount: signed(amount) };

  const euros = baseAmount ?? (row.rate && amount.times(1, row.rate));
  if (!euros || baseCurrency !== HOME_CURRENCY) throw euroAmountMissing({ currency });
  if (row.discount) throw foreignDiscount();
  const rate = row.rate?.toFixed() ?? impliedRate(amount, euros);
  return { amount: signed(euros), foreign: { currency, rate, amount: signed(amount) } };
}
