// What kind of entry is being typed, and so which fields the line shows.

import type { Partner, VoucherType } from '@kontor/contracts/companies';
import { foreignCurrencyOf } from '@kontor/contracts/ledger';
import {
  KIND_RULES,
  normaliseAccountNumber,
  type Account,
  type KindRules,
} from '@kontor/domain/ledger';
import type { EntryDesk } from './desk.ts';
import type { Draft } from './draft.ts';

export interface Situation {
  readonly type: VoucherType | undefined;
  readonly rules: KindRules;
  readonly account: Account | undefined;
  readonly contra: Account | undefined;
  readonly partner: Partner | undefined;
  /** Undefined for euros. */
  readonly currency: string | undefined;
  readonly maySplit: boolean;
  /** The amount is typed and the contra account left empty. */
  readonly splits: boolean;
  /** The account's open items are offered. */
  readonly clears: boolean;
}

export function accountNamed({ accounts }: EntryDesk, typed: string): Account | undefined {
  return typed ? accounts.get(normaliseAccountNumber(typed)) : undefined;
}

export function situationOf(draft: Draft, desk: EntryDesk): Situation {
  const type = desk.voucherTypes.get(draft.type);
  const rules = KIND_RULES[type?.kind ?? 'transfer'];
  const account = accountNamed(desk, draft.account);
  const contra = accountNamed(desk, draft.contraAccount);
  const typedCurrency = /^[a-z]{3}$/i.test(draft.currency)
    ? draft.currency.toUpperCase()
    : undefined;
  const maySplit = rules.taxed !== 'account' && !rules.refundsTax;
  const splits = maySplit && draft.contraAccount === '' && draft.amount !== '';
  return {
    type,
    rules,
    account,
    contra,
    partner: account && desk.partners.get(account.number),
    currency: foreignCurrencyOf(
      { currency: typedCurrency, account: account?.number, contraAccount: contra?.number },
      desk,
    ),
    maySplit,
    splits,
    clears:
      Boolean(account?.keepsOpenItems) &&
      !rules.hasTerms &&
      rules.taxed !== 'neither' &&
      !splits &&
      !draft.amount.startsWith('-'),
  };
}

/** Money usually goes through the bank; another kind of voucher does not keep it. */
export function contraAccountFor(typeCode: string, draft: Draft, desk: EntryDesk): string {
  const kind = desk.voucherTypes.get(typeCode)?.kind;
  const isMoney = accountNamed(desk, draft.contraAccount)?.kind === 'money';
  if (kind && KIND_RULES[kind].taxed === 'account') {
    return isMoney ? draft.contraAccount : (desk.defaultAccounts.get('bank') ?? '');
  }
  return isMoney ? '' : draft.contraAccount;
}
