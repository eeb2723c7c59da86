import { defineError } from '@kontor/domain/errors';
import {
  codesForBmd,
  splitTaggedText,
  type BmdDialect,
  type PostingRow,
} from '@kontor/domain/exchange';
import { debitPositive, RESULT_TYPES, taxCodeIn, type Books } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { findRate, isSelfAssessed, taxationOn } from '@kontor/domain/tax';
import { wording } from '@kontor/domain/wording';
import type { BmdBooking } from '@kontor/formats/bmd';
import { referenceTo } from '../vouchers/row-fields.ts';
import type { TaxKeys } from '../vouchers/tax-keys.ts';

export interface BmdSource {
  readonly dialect: BmdDialect;
  readonly books: Books;
  readonly keys: TaxKeys;
}

const taxWithoutCode = defineError('bmd-tax-without-code', () =>
  wording(
    'Die Zeile nennt einen Steuerbetrag, aber keinen Steuersatz. Ergänzen Sie Prozent und Steuercode.',
    'The row states an amount of tax but no rate. Add the rate and the tax code.',
  ),
);

const taxSignWrong = defineError('bmd-tax-sign-wrong', () =>
  wording(
    'Führt ein Kunde oder Lieferant, ist der Betrag brutto, und die Steuer hat das andere Vorzeichen. Berichtigen Sie die Zeile.',
    'With a customer or supplier leading, the amount is gross and the tax has the other sign. Correct the row.',
  ),
);

export function toPostingRow(
  row: BmdBooking,
  before: BmdBooking | undefined,
  source: BmdSource,
): PostingRow {
  const { books } = source;
  const own = referenceTo(row.account, books, 'EKR');
  const contra = referenceTo(row.contraAccount, books, 'EKR');
  const [debit, credit] = row.side === 'debit' ? [own, contra] : [contra, own];
  const tagged = splitTaggedText(row.text ?? '');
  const noted = books.taxCodes.has(tagged.taxCode ?? '') ? tagged.taxCode : undefined;
  const keyed = keyedCode(row, [own.number, contra.number], source);
  const taxCode = noted ?? keyed ?? exemptCode(row, [own.number, contra.number], books);

  const stated = row.tax?.isZero() ? undefined : row.tax;
  if (stated && !keyed) throw taxWithoutCode();
  const taxation = keyed ? taxationOn(taxCodeIn(books, keyed), row.date) : undefined;
  const isOnTop = taxation !== undefined && isSelfAssessed(taxation.code);
  const opposes = stated?.sign() === -row.amount.sign();
  if (own.partnerKind && stated && !opposes && !isOnTop) throw taxSignWrong();

  // The leading account is gross where it cannot bear the tax, or where the signs say so.
  const leadsWithMoney = books.accounts.get(own.number)?.kind === 'money';
  const isGross = Boolean(own.partnerKind) || leadsWithMoney || (opposes && !isOnTop);
  const amount = debitPositive(row);
  const computed = isGross ? undefined : amount.percent(taxation?.rate ?? 0);
  const tax = keyed ? (stated?.abs().times(amount.sign()) ?? computed) : Money.zero;

  const { netDays, discountDays } = row;
  const discount = row.discount?.isZero() ? undefined : row.discount?.abs();
  return {
    line: row.line,
    debit,
    credit,
    amount: isGross || isOnTop ? amount : amount.plus(tax ?? Money.zero),
    taxCode,
    tax: { account: keyed || noted ? (isGross ? contra : own).number : undefined, amount: tax },
    discount,
    number: row.number ?? '',
    reference: row.reference,
    date: row.date,
    postingDate: row.postingDate,
    text: noted ? tagged.text : (row.text ?? ''),
    costCentre: row.costCentre,
    costShares: row.costShares,
    terms: { netDays, discountDays, discountPercent: row.discountPercent?.toFixed() },
    continues: (['account', 'number', 'date'] as const).every(
      (field) => row[field] !== undefined && before?.[field] === row[field],
    ),
  };
}

/** Of two codes that BMD does not tell apart, an account's own is meant. */
function keyedCode(row: BmdBooking, accounts: string[], source: BmdSource): string | null {
  const { dialect, books, keys } = source;
  const rate = row.rate?.toFixed() ?? '0';
  const code = String(row.taxCode ?? 0);
  const candidates = codesForBmd(dialect, code, rate);
  const isPlainZero = rate === '0' && (code === '0' || /^[UV]0$/.test(candidates[0] ?? ''));
  if (isPlainZero) return null;

  const own = accounts.map((number) => books.accounts.get(number)?.taxCode);
  const known = candidates.find((candidate) => own.includes(candidate)) ?? candidates[0];
  return keys.codeOf(`${code}/${rate}`, known);
}

/** BMD needs no code for tax-free turnover; here the account's own says why it is free. */
function exemptCode({ date }: BmdBooking, numbers: string[], books: Books): string | null {
  const accounts = numbers.map((number) => books.accounts.get(number));
  if (accounts.every((account) => account?.kind === 'ledger')) return null;
  const result = accounts.find((account) => account && RESULT_TYPES.includes(account.type));
  const code = books.taxCodes.get(result?.taxCode ?? '');
  return code && findRate(code, date) === '0' ? code.code : null;
}
