// Which accounts a voucher type accepts.

import { defineError } from '../../errors/index.ts';
import { inEachLanguage, wording, type Wording } from '../../wording/index.ts';
import { isPartnerKind, type Account, type AccountKind } from '../account.ts';
import { accountIn, type Books } from '../books.ts';
import type { KindRules } from '../voucher-type.ts';

const NEEDED: Partial<Record<AccountKind, Wording>> = {
  ledger: wording('ein Sachkonto', 'a ledger account'),
  money: wording('ein Bank- oder Kassakonto', 'a bank or cash account'),
  customer: wording('einen Kunden', 'a customer'),
  supplier: wording('einen Lieferanten', 'a supplier'),
};

const kindRefused = defineError(
  'account-kind-wrong',
  ({ account, kinds }: { account: Account; kinds: readonly AccountKind[] }) => {
    const needed = inEachLanguage((language) =>
      kinds
        .flatMap((kind) => NEEDED[kind]?.[language] ?? [])
        .join({ de: ' oder ', en: ' or ' }[language]),
    );
    return {
      de: `${account.number} ${account.name} passt hier nicht: Die Belegart verlangt ${needed.de}.`,
      en: `${account.number} ${account.name} does not fit here: the voucher type needs ${needed.en}.`,
    };
  },
);

const accountBlocked = defineError('account-blocked', ({ number, name }: Account) => ({
  de: `${number} ${name} ist für direkte Buchungen gesperrt. Wählen Sie ein anderes Konto.`,
  en: `${number} ${name} is blocked for direct posting. Choose another account.`,
}));

/** A blocked partner still takes payments, so that its account can be run down. */
export function acceptedAccount(
  books: Books,
  number: string,
  kinds: readonly AccountKind[],
  rules: KindRules,
): Account {
  const account = accountIn(books, number);
  if (!kinds.includes(account.kind)) throw kindRefused({ account, kinds });
  if (account.blocked && !(rules.isPayment && isPartnerKind(account.kind))) {
    throw accountBlocked(account);
  }
  return account;
}
