import { atPath, defineError } from '../errors/index.ts';
import type { Account } from './account.ts';
import { voucherTypeIn, type Books } from './books.ts';
import { clearItems } from './clearing.ts';
import { acceptedAccount } from './entry-accounts.ts';
import { choiceBetween, netAndTax, taxationOf, taxedRole } from './entry-tax.ts';
import type { Entry, TaxChoice } from './entry.ts';
import { mergeTaxLines, otherSide, taxedLines, type Line } from './line.ts';
import { splitLines } from './split.ts';
import { KIND_RULES, type KindRules } from './voucher-type.ts';
import type { VoucherDraft } from './voucher.ts';

export type * from './entry.ts';

const amountZero = defineError('amount-zero', () => ({
  de: 'Bitte geben Sie einen Betrag ungleich null ein.',
  en: 'Please enter an amount other than zero.',
}));

const contraOrSplit = defineError('contra-account-or-split', () => ({
  de: 'Geben Sie entweder ein Gegenkonto oder eine Aufteilung an.',
  en: 'Give either a contra account or a split.',
}));

const sameAccount = defineError('accounts-equal', () => ({
  de: 'Konto und Gegenkonto sind gleich. Wählen Sie ein anderes Gegenkonto.',
  en: 'Account and contra account are the same. Choose another contra account.',
}));

/** Refuses with the path of the field at fault. */
export function buildVoucher(entry: Entry, books: Books): VoucherDraft {
  const type = atPath(['type'], () => voucherTypeIn(books, entry.type));
  const rules = KIND_RULES[type.kind];
  const account = atPath(['account'], () =>
    acceptedAccount(books, entry.account, rules.accounts, rules),
  );
  if (entry.amount.isZero() && !entry.clearing?.length) throw amountZero().at('amount');

  const choice = entry.taxCode === undefined ? (type.taxCode ?? undefined) : entry.taxCode;
  const [own, ...others] = entryLines(entry, books, rules, account, choice);
  if (!own) throw new Error('An entry has no lines');
  const { clearings, discount, discountLines } = clearItems(entry, books, account, rules.side);
  const lines = [{ ...own, amount: own.amount.plus(discount) }, ...others, ...discountLines];

  const { number, date, postingDate, yearEnd, text, dueDate, foreign, amount } = entry;
  const head = { type: type.code, number, date, postingDate, yearEnd, text, dueDate, foreign };
  return { ...head, amount, lines: mergeTaxLines(lines), clearings };
}

function entryLines(
  entry: Entry,
  books: Books,
  rules: KindRules,
  account: Account,
  choice: TaxChoice,
): Line[] {
  const { contraAccount, splits, amount } = entry;
  if (Boolean(contraAccount) === Boolean(splits?.length)) throw contraOrSplit().at('contraAccount');
  if (!contraAccount) {
    const own: Line = { role: 'account', account: account.number, side: rules.side, amount };
    return [own, ...splitLines(entry, books, rules, choice)];
  }
  if (contraAccount === account.number) throw sameAccount().at('contraAccount');
  const contra = atPath(['contraAccount'], () =>
    acceptedAccount(books, contraAccount, rules.contraAccounts, rules),
  );
  return pairLines(entry, books, rules, { account, contra }, choice);
}

function pairLines(
  entry: Entry,
  books: Books,
  rules: KindRules,
  accounts: { account: Account; contra: Account },
  given: TaxChoice,
): Line[] {
  const { amount, costCentre, serviceDate } = entry;
  const { taxed, taxation } = atPath(['taxCode'], () => {
    const isTransfer = rules.taxed === 'either';
    const choice = isTransfer ? choiceBetween(accounts.account, accounts.contra, given) : given;
    const role = taxedRole(books, rules, accounts, choice);
    const date = serviceDate ?? entry.date;
    return { taxed: role, taxation: taxationOf(books, rules, accounts[role], choice, date) };
  });
  const parts = atPath(['taxAmount'], () => netAndTax(amount, taxation, entry.taxAmount));

  return (['account', 'contra'] as const).flatMap((role) => {
    const side = role === 'account' ? rules.side : otherSide(rules.side);
    const line = { role, account: accounts[role].number, side };
    if (role !== taxed) return [{ ...line, amount, foreignAmount: entry.foreign?.amount }];
    return taxedLines({ ...line, costCentre, serviceDate }, parts, taxation);
  });
}
