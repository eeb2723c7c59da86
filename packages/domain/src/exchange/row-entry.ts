// A row "debit one account, credit another" as the entry that a bookkeeper would have typed.

import { defineError } from '../errors/index.ts';
import {
  accountIn,
  defaultAccountIn,
  isPartnerKind,
  RESULT_TYPES,
  taxCodeIn,
  type Account,
  type Books,
  type Entry,
  type Side,
  type TaxChoice,
} from '../ledger/index.ts';
import type { Money } from '../money/index.ts';
import type { TaxDirection } from '../tax/index.ts';
import type { AccountReference } from './new-account.ts';

type Details =
  | 'number'
  | 'reference'
  | 'date'
  | 'text'
  | 'dueDate'
  | 'terms'
  | 'openingTaxCode'
  | 'foreign'
  | 'costCentre'
  | 'costObject'
  | 'serviceDate'
  | 'partnerVatId';

/** What is left out follows from the accounts and the rate. */
export interface StatedTax {
  /** The one of the two that is booked net. */
  readonly account?: string | undefined;
  /** With the sign of the row's amount. */
  readonly amount?: Money | undefined;
}

/** The amounts count in proportion, so they may be net or gross. */
export interface CostShare {
  readonly costCentre: string;
  readonly amount: Money;
}

export interface PostingRow extends Pick<Entry, Details> {
  readonly line: number;
  /** Left out, the voucher's date. */
  readonly postingDate?: Entry['postingDate'] | undefined;
  readonly debit: AccountReference;
  readonly credit: AccountReference;
  /** Gross and in euros. A reversal is negative on the sides of its original. */
  readonly amount: Money;
  /** Left out, an account's own code applies; null means no tax. */
  readonly taxCode: TaxChoice;
  /** Gross and without sign, on top of the amount paid. */
  readonly discount?: Money | undefined;
  readonly tax?: StatedTax | undefined;
  /** Divides what the row puts on `costCentre`. */
  readonly costShares?: readonly CostShare[] | undefined;
  /** It forms a split with the row before it. */
  readonly continues?: boolean;
}

type Shape = Pick<Entry, 'type' | 'account' | 'contraAccount' | 'taxCode'>;

const PAYMENT_TYPES: Record<Side, string> = { debit: 'AZ', credit: 'EZ' };
/** By the partner's side. */
const INVOICE_TYPES: Record<TaxDirection, Record<Side, string>> = {
  output: { debit: 'AR', credit: 'AG' },
  input: { debit: 'EG', credit: 'ER' },
};
/** In the German charts, partners have opening accounts of their own. */
const GERMAN_OPENING_ACCOUNTS = ['9000', '9008', '9009'];

const bothAutomatic = defineError('import-both-automatic', (p: { accounts: string }) => ({
  de: `Die Automatikkonten ${p.accounts} tragen verschiedene Steuer. Geben Sie der Zeile einen Steuerschlüssel.`,
  en: `The automatic accounts ${p.accounts} carry different tax. Give the row a tax key.`,
}));

const discountMisplaced = defineError('import-discount-misplaced', () => ({
  de: 'Skonto gehört zu einer Zahlung eines Kunden oder an einen Lieferanten. Buchen Sie es in einer eigenen Zeile.',
  en: 'A discount belongs to a payment by a customer or to a supplier. Book it in a row of its own.',
}));

export function entryOf(row: PostingRow, books: Books): Entry {
  const debit = accountIn(books, row.debit.number);
  const credit = accountIn(books, row.credit.number);
  const shape = partnerShape(row, books, debit, credit) ?? transferShape(row, books, debit, credit);
  if (row.discount && !Object.values(PAYMENT_TYPES).includes(shape.type)) throw discountMisplaced();

  return {
    type: shape.type,
    account: shape.account,
    contraAccount: shape.contraAccount,
    taxCode: shape.taxCode,
    number: row.number,
    reference: row.reference,
    date: row.date,
    postingDate: row.postingDate ?? row.date,
    text: row.text,
    amount: row.amount,
    foreign: row.foreign,
    dueDate: row.dueDate,
    terms: row.terms,
    openingTaxCode: row.openingTaxCode,
    costCentre: row.costCentre,
    costObject: row.costObject,
    serviceDate: row.serviceDate,
    partnerVatId: row.partnerVatId,
  };
}

/** A payment, an invoice or a credit note, where the row plainly is one. */
function partnerShape(
  row: PostingRow,
  books: Books,
  debit: Account,
  credit: Account,
): Shape | undefined {
  if (isPartnerKind(debit.kind) === isPartnerKind(credit.kind)) return undefined;
  const side = isPartnerKind(debit.kind) ? 'debit' : 'credit';
  const [partner, other] = side === 'debit' ? [debit, credit] : [credit, debit];
  const accounts = { account: partner.number, contraAccount: other.number };

  const mayHoldMoney = !RESULT_TYPES.includes(other.type) && other.taxCode === null;
  if (other.kind === 'money' || (row.discount && mayHoldMoney)) {
    // Beside a discount, the row's code is that of the discount.
    const taxCode = row.discount ? null : (row.taxCode ?? null);
    return { type: PAYMENT_TYPES[side], ...accounts, taxCode };
  }
  const taxCode = row.taxCode === undefined ? other.taxCode : row.taxCode;
  const direction = taxCode ? taxCodeIn(books, taxCode).direction : untaxedDirection(other);
  const wrongPartner = direction === 'output' ? 'supplier' : 'customer';
  if (!direction || partner.kind === wrongPartner) return undefined;
  return { type: INVOICE_TYPES[direction][side], ...accounts, taxCode };
}

/** With an automatic account's tax switched off, the row only moves a net amount. */
function untaxedDirection({ type, taxCode }: Account): TaxDirection | undefined {
  if (taxCode !== null || !RESULT_TYPES.includes(type)) return undefined;
  return type === 'revenue' ? 'output' : 'input';
}

function transferShape(row: PostingRow, books: Books, debit: Account, credit: Account): Shape {
  const taxCode = row.taxCode === undefined ? automaticCode(debit, credit) : row.taxCode;
  const own = defaultAccountIn(books, 'openingBalances');
  const opening = GERMAN_OPENING_ACCOUNTS.includes(own) ? GERMAN_OPENING_ACCOUNTS : [own];
  const opens = opening.includes(debit.number) || opening.includes(credit.number);
  const type = opens && taxCode === null ? 'SV' : 'BB';
  return { type, account: debit.number, contraAccount: credit.number, taxCode };
}

function automaticCode(debit: Account, credit: Account): string | null {
  if (debit.taxCode === null || credit.taxCode === null) return debit.taxCode ?? credit.taxCode;
  if (debit.taxCode === credit.taxCode) return null;
  throw bothAutomatic({ accounts: `${debit.number} / ${credit.number}` });
}
