// The account that an import would create for a number that the company lacks.

import {
  automaticTaxCode,
  guessAccountType,
  needsTaxDecision,
  type Chart,
} from '../ledger/charts/index.ts';
import type { Account } from '../ledger/index.ts';

export interface AccountReference {
  readonly number: string;
  /** Left out for a ledger account. */
  readonly partnerKind?: 'customer' | 'supplier';
  /** Where the file has one. */
  readonly name?: string | undefined;
}

export interface ProposedAccount extends Account {
  /** It may be automatic at its source, so only the user can say which tax it carries. */
  readonly asksTax: boolean;
}

const MONEY_ACCOUNTS: Record<Chart, readonly [first: string, last: string]> = {
  EKR: ['2700', '2879'],
  SKR03: ['1000', '1289'],
  SKR04: ['1600', '1889'],
};

/** German, as the charts are. */
const NOUNS = { ledger: 'Konto', money: 'Geldkonto', customer: 'Kunde', supplier: 'Lieferant' };

export function proposeAccount(chart: Chart, reference: AccountReference): ProposedAccount {
  const { number, partnerKind } = reference;
  const position = chartPosition(number);
  const [first, last] = MONEY_ACCOUNTS[chart];
  const kind = partnerKind ?? (first <= position && position <= last ? 'money' : 'ledger');
  const partnerType = partnerKind && (partnerKind === 'customer' ? 'asset' : 'liability');
  return {
    number,
    name: reference.name ?? `${NOUNS[kind]} ${number}`,
    kind,
    type: partnerType ?? guessAccountType(chart, position),
    controlAccount: null,
    taxCode: partnerKind ? null : (automaticTaxCode(chart, position) ?? null),
    keepsOpenItems: partnerKind !== undefined,
    blocked: false,
    asksTax: !partnerKind && needsTaxDecision(chart, position),
  };
}

/** An account that was created by hand without its code is automatic in the file all the same. */
export function withAutomaticTax(chart: Chart, account: Account): Account {
  if (account.kind !== 'ledger' || account.taxCode !== null) return account;
  return { ...account, taxCode: automaticTaxCode(chart, chartPosition(account.number)) ?? null };
}

/** The chart would take a longer ledger account for a partner. */
function chartPosition(number: string): string {
  return number.slice(0, 4);
}
