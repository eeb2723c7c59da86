// The entry line as it is typed. Its fields are named as in the API, so that faults find them.

import type { Template } from '@kontor/contracts/ledger';
import { isMonth, lastDayOf } from '@kontor/domain/calendar';
import { fillInMonth } from '@kontor/domain/ledger';

/** What stands in the tax field for "no tax", where empty means "the account's". */
export const NO_TAX = '-';

/** What stands in the period field for a closing entry. */
export const CLOSING_PERIOD = '13';

export const BLANK_SPLIT = {
  account: '',
  net: '',
  taxCode: '',
  taxAmount: '',
  costCentre: '',
  costObject: '',
  text: '',
};
export type SplitDraft = typeof BLANK_SPLIT;

export interface ItemDraft {
  readonly openItemId: string;
  readonly amount: string;
  readonly discount: string;
  readonly deduction?: string;
  readonly discountAccount?: string;
  readonly discountShares?: readonly { costCentre: string; costObject: string; amount: string }[];
}

const BLANK_FIELDS = {
  type: 'ER',
  postingDate: '',
  yearEnd: '',
  account: '',
  number: '',
  reference: '',
  date: '',
  contraAccount: '',
  amount: '',
  taxCode: '',
  taxAmount: '',
  /** The numbers of the invoices that a payment is for. */
  invoices: '',
  text: '',
  branch: '',
  costCentre: '',
  costObject: '',
  serviceDate: '',
  'spread.from': '',
  'spread.to': '',
  currency: '',
  exchangeRate: '',
  euroAmount: '',
  taxBase: '',
  exemptAccount: '',
  ownVatId: '',
  partnerVatId: '',
  'terms.valueDate': '',
  'terms.netDays': '',
  dueDate: '',
  'terms.discountDays': '',
  'terms.discountUntil': '',
  'terms.discountPercent': '',
  'terms.secondDiscountDays': '',
  'terms.secondDiscountPercent': '',
  'terms.discountableAmount': '',
  itemText: '',
  openingTaxCode: '',
  'contra.text': '',
  'contra.branch': '',
  'contra.costCentre': '',
  'contra.costObject': '',
  'contra.serviceDate': '',
};
export type Field = keyof typeof BLANK_FIELDS;

export interface Draft extends Readonly<Record<Field, string>> {
  readonly splits: readonly SplitDraft[];
  /** Null until the user chooses items; until then they follow from the amount and `invoices`. */
  readonly clearing: readonly ItemDraft[] | null;
  readonly carryDifference: boolean;
  readonly receiptId: string | null;
}

export const BLANK_DRAFT: Draft = {
  ...BLANK_FIELDS,
  splits: [],
  clearing: null,
  carryDifference: false,
  receiptId: null,
};

export const FIELDS = Object.keys(BLANK_FIELDS).filter(
  (name): name is Field => name in BLANK_FIELDS,
);

/** A service month such as 3/2026 stands for its last day. Anything else stays as it is. */
export function monthAsDate(typed: string): string {
  const [, number = '', year] = /^(\d\d?)[./](\d{4})$/.exec(typed) ?? [];
  const month = `${year}-${number.padStart(2, '0')}`;
  return isMonth(month) ? lastDayOf(month) : typed;
}

export function taxChoiceOf(typed: string): string | null | undefined {
  return typed === NO_TAX ? null : typed || undefined;
}

function typedTax(choice: string | null | undefined): string {
  return choice === null ? NO_TAX : (choice ?? '');
}

export function fromTemplate(
  { splits = [], taxCode, ...fields }: Template['entry'],
  date: string,
): Partial<Draft> {
  const known = Object.entries(fields).map(([name, value]) => [
    name,
    fillInMonth(value ?? '', date),
  ]);
  return {
    contraAccount: '',
    ...Object.fromEntries(known),
    taxCode: typedTax(taxCode),
    splits: splits.map(
      ({ account, net, taxCode: code, costCentre = '', costObject = '', text = '' }) => ({
        ...BLANK_SPLIT,
        account,
        net,
        taxCode: typedTax(code),
        costCentre,
        costObject,
        text,
      }),
    ),
  };
}
