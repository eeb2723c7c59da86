// The tax of an account that an import creates: by its number, or as the user decides.

import type { Decisions, ImportOptions } from '@kontor/contracts/exchange';
import { defineError } from '@kontor/domain/errors';
import type { ProposedAccount } from '@kontor/domain/exchange';
import { taxCodeIn, type Books } from '@kontor/domain/ledger';

export interface DecidedAccount extends ProposedAccount {
  readonly undecided: boolean;
}

const taxUndecided = defineError('import-tax-undecided', (p: { number: string }) => ({
  de: `Das neue Konto ${p.number} könnte ein Automatikkonto sein. Wählen Sie, welche Steuer es trägt.`,
  en: `The new account ${p.number} may be an automatic one. Choose which tax it carries.`,
}));

export function decideTax(account: ProposedAccount, options: ImportOptions): DecidedAccount {
  const chosen = options.accountTaxes?.[Number(account.number)];
  if (chosen === undefined) return { ...account, undecided: account.asksTax };
  return { ...account, taxCode: chosen, undecided: false };
}

export function checkTax(account: DecidedAccount, books: Books): void {
  if (account.undecided) throw taxUndecided(account);
  if (account.taxCode !== null) taxCodeIn(books, account.taxCode);
}

export function taxQuestions(accounts: readonly DecidedAccount[]): Decisions['accountTaxes'] {
  return accounts.filter(({ asksTax }) => asksTax);
}
