export const ACCOUNT_TYPES = ['asset', 'liability', 'equity', 'revenue', 'expense'] as const;
export type AccountType = (typeof ACCOUNT_TYPES)[number];

export const PARTNER_KINDS = ['customer', 'supplier', 'both'] as const;
export type PartnerKind = (typeof PARTNER_KINDS)[number];

/** `money` is a bank or cash account. Partners share the number space of the ledger accounts. */
export const ACCOUNT_KINDS = ['ledger', 'money', ...PARTNER_KINDS] as const;
export type AccountKind = (typeof ACCOUNT_KINDS)[number];

/** What Kontor posts to by itself. Each company assigns an account to each purpose. */
export const ACCOUNT_PURPOSES = [
  'receivables',
  'payables',
  'bank',
  'cash',
  'paymentsInTransit',
  'bankCharges',
  'openingBalances',
  'retainedEarnings',
  'discountGranted',
  'discountReceived',
  'deductionGranted',
  'deductionReceived',
  'exchangeGain',
  'exchangeLoss',
  'vatSettlement',
  'depreciation',
] as const;
export type AccountPurpose = (typeof ACCOUNT_PURPOSES)[number];

export interface Account {
  readonly number: string;
  readonly name: string;
  readonly kind: AccountKind;
  readonly type: AccountType;
  /** The ledger account in which a partner's balance is reported. */
  readonly controlAccount: string | null;
  /** Applies where an entry names no tax code. */
  readonly taxCode: string | null;
  readonly keepsOpenItems: boolean;
  readonly blocked: boolean;
  /** Set where the account is kept in a foreign currency. */
  readonly currency?: string | null;
  /** Applies where an entry names no cost centre. */
  readonly costCentre?: string | null;
  readonly costCentreRequired?: boolean;
  readonly costObjectRequired?: boolean;
  readonly asksSpread?: boolean;
  /** A payment that settles the account clears all its items. */
  readonly quickClearing?: boolean;
  /** Of an account for entertainment: takes the share that is not deductible. */
  readonly nonDeductibleAccount?: string | null;
}

const LEDGER_DIGITS = 4;

/** `85` and `0085` are the same account. */
export function normaliseAccountNumber(digits: string): string {
  return digits.replace(/^0+/, '').padStart(LEDGER_DIGITS, '0');
}

export function isPartnerKind(kind: AccountKind): kind is PartnerKind {
  return kind !== 'ledger' && kind !== 'money';
}

/** Revenue and expense start each fiscal year at zero; all others carry their balance forward. */
export const RESULT_TYPES: readonly AccountType[] = ['revenue', 'expense'];
