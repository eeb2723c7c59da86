import { atPath } from '../../errors/index.ts';
import { isPartnerKind, type Account } from '../account.ts';
import { voucherTypeIn, type Books } from '../books.ts';
import { acceptedAccount } from './accounts.ts';
import type { Entry, TaxChoice } from './entry.ts';
import { KIND_RULES, type KindRules } from '../voucher-type.ts';

/** What an entry's type and account settle for the rest of it. */
export interface Frame {
  readonly books: Books;
  readonly rules: KindRules;
  readonly account: Account;
  /** The typed tax code, or else the voucher type's, or else the partner's. */
  readonly choice: TaxChoice;
}

export function frameOf(entry: Pick<Entry, 'type' | 'account' | 'taxCode'>, books: Books): Frame {
  const type = atPath(['type'], () => voucherTypeIn(books, entry.type));
  const rules = KIND_RULES[type.kind];
  const account = atPath(['account'], () =>
    acceptedAccount(books, entry.account, rules.accounts, rules),
  );

  const partnerCode = isPartnerKind(account.kind)
    ? books.taxCodes.get(account.taxCode ?? '')
    : undefined;
  const preset =
    partnerCode && partnerCode.direction === rules.direction ? partnerCode.code : undefined;
  const choice = entry.taxCode === undefined ? (type.taxCode ?? preset) : entry.taxCode;
  return { books, rules, account, choice };
}
