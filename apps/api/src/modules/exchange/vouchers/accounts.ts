// The accounts that a file's rows name, as they would be once the unknown ones are created.

import type { Decisions, ImportOptions } from '@kontor/contracts/exchange';
import { defineError } from '@kontor/domain/errors';
import { proposeAccount, withAutomaticTax, type PostingRow } from '@kontor/domain/exchange';
import { isPartnerKind, type Account, type Books } from '@kontor/domain/ledger';
import { createAccounts, getCompany, loadBooks } from '#modules/companies';
import { requireRight, type Context } from '#platform/context';
import { checkTax, decideTax, taxQuestions } from '../master-data/account-tax.ts';
import { toNewAccount } from '../master-data/accounts.ts';
import { numberOfOtherKind } from '../master-data/known-records.ts';
import { storePartners } from '../master-data/partners.ts';

export interface AccountsPlan {
  /** With the unknown accounts in it. */
  readonly books: Books;
  readonly decisions: Decisions;
  check(row: PostingRow): void;
  /** Creates only those that these rows need. */
  createFor(rows: readonly PostingRow[]): Promise<void>;
}

const accountMissing = defineError('account-unknown', (p: { number: string }) => ({
  de: `Das Konto ${p.number} gibt es nicht. Lassen Sie unbekannte Konten beim Import anlegen.`,
  en: `There is no account ${p.number}. Have the import create unknown accounts.`,
}));

export async function planRowAccounts(
  context: Context,
  { rows, statesTax }: { rows: readonly PostingRow[]; statesTax?: boolean },
  options: ImportOptions,
): Promise<AccountsPlan> {
  const { chart } = await getCompany(context);
  const books = await loadBooks(context);
  const unknown = [...referencesOf(rows).values()]
    .filter(({ number }) => !books.accounts.has(number))
    .map((reference) => proposeAccount(chart, reference))
    .map((account) => decideTax(statesTax ? { ...account, asksTax: false } : account, options))
    .sort((first, second) => Number(first.number) - Number(second.number));
  const proposed = new Map(unknown.map((account) => [account.number, account]));
  const accounts = new Map<string, Account>();
  for (const [number, account] of [...proposed, ...books.accounts]) {
    const asInFile = proposed.has(number) ? account : withAutomaticTax(chart, account);
    accounts.set(number, statesTax ? { ...account, taxCode: null } : asInFile);
  }

  return {
    books: { ...books, accounts },
    decisions: { unknownAccounts: unknown, accountTaxes: taxQuestions(unknown) },
    check({ debit, credit }) {
      for (const { number, partnerKind } of [debit, credit]) {
        const known = books.accounts.get(number);
        if (known && isPartnerKind(known.kind) === !partnerKind) throw numberOfOtherKind(known);
        const account = proposed.get(number);
        if (account && !options.createAccounts) throw accountMissing(account);
        if (account) checkTax(account, books);
      }
    },
    createFor(accepted) {
      const needed = referencesOf(accepted);
      const wanted = unknown.filter(({ number }) => needed.has(number));
      return create(context, wanted);
    },
  };
}

function referencesOf(rows: readonly PostingRow[]): Map<string, PostingRow['debit']> {
  const references = new Map<string, PostingRow['debit']>();
  for (const { debit, credit } of rows) {
    references.set(debit.number, debit).set(credit.number, credit);
  }
  return references;
}

async function create(context: Context, accounts: readonly Account[]): Promise<void> {
  if (accounts.length === 0) return;
  requireRight(context, 'master-data:write');
  const ledgerAccounts = accounts.filter(({ kind }) => !isPartnerKind(kind));
  await createAccounts(context, ledgerAccounts.map(toNewAccount));
  await storePartners(
    context,
    accounts.flatMap(({ number, name, kind }) =>
      isPartnerKind(kind) ? { number, name, kind } : [],
    ),
  );
}
