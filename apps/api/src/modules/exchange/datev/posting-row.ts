import { defineError } from '@kontor/domain/errors';
import { datevAccount, splitDatevKey, type PostingRow } from '@kontor/domain/exchange';
import { wording } from '@kontor/domain/wording';
import type { DatevBooking, DatevHeader } from '@kontor/formats/datev';
import type { TaxKeys } from './tax-keys.ts';

const HOME_CURRENCY = 'EUR';
const RATE_DECIMALS = 6;

/** Well above DATEV's own limits, and what voucher entry takes. */
const LONGEST = [
  ['documentField1', 'Belegfeld 1', 60],
  ['text', 'Buchungstext', 500],
  ['costCentre1', 'KOST1', 60],
] as const;

const tooLong = defineError('datev-field-too-long', (p: { column: string; most: number }) => ({
  de: `${p.column}: Der Wert hat mehr als ${p.most} Zeichen. Kürzen Sie ihn.`,
  en: `${p.column}: the value has more than ${p.most} characters. Shorten it.`,
}));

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

export function toPostingRow(row: DatevBooking, header: DatevHeader, keys: TaxKeys): PostingRow {
  for (const [field, column, most] of LONGEST) {
    if ((row[field]?.length ?? 0) > most) throw tooLong({ column, most });
  }
  const { taxKey, reverses } = splitDatevKey(row.taxKey);
  // A general reversal states the opposite side of the row that it cancels.
  const isReversal = reverses || row.generalReversal;
  const own = datevAccount(row.account, header.accountLength);
  const contra = datevAccount(row.contraAccount, header.accountLength);
  const [debit, credit] = (row.side === 'debit') === isReversal ? [contra, own] : [own, contra];

  return {
    line: row.line,
    debit,
    credit,
    ...amountsOf(row, isReversal ? -1 : 1),
    taxCode: taxKey === undefined ? undefined : keys.codeOf(taxKey),
    discount: row.discount,
    number: row.documentField1 ?? '',
    date: row.date,
    text: row.text ?? '',
    dueDate: row.dueDate,
    costCentre: row.costCentre1,
    serviceDate: row.serviceDate,
  };
}

function amountsOf(row: DatevBooking, sign: 1 | -1): Pick<PostingRow, 'amount' | 'foreign'> {
  const { currency, amount, baseAmount, baseCurrency = HOME_CURRENCY } = row;
  const signed = sign === 1 ? amount : amount.negated();
  if (currency === HOME_CURRENCY) return { amount: signed };

  const euros = baseAmount ?? (row.rate && amount.times(1, row.rate));
  if (!euros || baseCurrency !== HOME_CURRENCY) throw euroAmountMissing({ currency });
  if (row.discount) throw foreignDiscount();
  const rate = row.rate ?? amount.decimal.dividedBy(euros.decimal).toDecimalPlaces(RATE_DECIMALS);
  return { amount: euros.times(sign), foreign: { currency, rate: rate.toFixed(), amount: signed } };
}
