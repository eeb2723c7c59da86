import type { PageQuery } from '@kontor/contracts/endpoint';
import { firstDayOf } from '@kontor/domain/calendar';
import { accountUnknown } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { wording, type Wording } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineLongReport, parameter, type RowPage } from '#platform/reports';
import { sumOfAccount } from '../balances/account-sums.ts';
import { cursorAfter, linePage, readCursor, type ListedLine } from './line-pages.ts';
import {
  accountFor,
  LABELS,
  sheetLink,
  stagedNote,
  voucherLink,
  WITH_YEAR_END,
  type Range,
} from './vocabulary.ts';

type Values = Range & { account: string };
type Row = Partial<ListedLine> & Values & { broughtForward?: Money; balance: Money };

export const accountSheet = defineLongReport({
  key: 'account-sheet',
  title: wording('Kontoblatt', 'Account sheet'),
  description: wording(
    'Die Buchungen eines Kontos mit laufendem Saldo',
    "One account's postings with a running balance",
  ),
  section: 'ledger',
  right: 'ledger:read',
  parameters: {
    account: parameter.account(LABELS.account, accountFor('bank')),
    ...MONTH_RANGE,
    yearEnd: WITH_YEAR_END,
  },
  page: sheetPage,
  totals: sheetTotals,
  async headings({ db, companyId }, { account, from, to }) {
    const where = {
      companyId,
      account,
      month: { gte: from, lte: to },
      OR: [{ openingDebit: { not: 0 } }, { openingCredit: { not: 0 } }],
    };
    const opening =
      (await db.accountBalance.findFirst({ where })) ??
      (await db.partnerBalance.findFirst({ where }));
    return { broughtForward: opening && LABELS.broughtForward };
  },
  columns: {
    date: { label: LABELS.date, type: 'date' },
    type: { label: LABELS.type, type: 'text', width: 4 },
    number: { label: LABELS.number, type: 'text', width: 14, link: voucherLink },
    contraAccount: {
      label: LABELS.contraAccount,
      type: 'text',
      width: 10,
      link: (row) => sheetLink(row.contraAccount, row),
    },
    text: { label: LABELS.text, type: 'text', width: 36 },
    taxCode: { label: LABELS.taxCode, type: 'text', width: 6 },
    broughtForward: { label: LABELS.broughtForward, type: 'money' },
    debit: { label: LABELS.debit, type: 'money' },
    credit: { label: LABELS.credit, type: 'money' },
    balance: { label: LABELS.balance, type: 'money' },
  },
  notes: sheetNotes,
});

export async function sheetNotes(
  context: Context,
  { account: number, ...range }: Values,
): Promise<Wording[]> {
  const { db, companyId } = context;
  const account = await db.account.findFirst({ where: { companyId, number } });
  if (!account) throw accountUnknown({ number }).at('account');
  const name = wording(`Bezeichnung: ${account.name}`, `Name: ${account.name}`);
  return [name, ...(await stagedNote(context, range))];
}

export async function sheetTotals(
  context: Context,
  { account, ...range }: Values,
): Promise<Record<'debit' | 'credit' | 'balance', Money>> {
  const sum = await sumOfAccount(context, account, range);
  const { debit = Money.zero, credit = Money.zero, closing = Money.zero } = sum ?? {};
  return { debit, credit, balance: closing };
}

export async function sheetPage(
  context: Context,
  values: Values,
  page: PageQuery,
): Promise<RowPage<Row>> {
  const { account, ...range } = values;
  const cursor = readCursor(page);
  const lines = await linePage(context, range, await accountsBehind(context, account), page);

  let balance = cursor ? Money.of(cursor[3]) : await balanceBefore(context, account, range);
  const opening = { date: firstDayOf(range.from), text: LABELS.opening[context.language], balance };
  const rows: Row[] = cursor || balance.isZero() ? [] : [{ ...values, ...opening }];
  for (const line of lines) {
    const amount = (line.debit ?? Money.zero).minus(line.credit ?? Money.zero);
    const noTurnover = line.isOpening && { broughtForward: amount, debit: null, credit: null };
    balance = balance.plus(amount);
    rows.push({ ...values, ...line, ...noTurnover, balance });
  }
  return { rows, nextCursor: cursorAfter(lines, page, balance) };
}

/** The account itself and the partners that it sums. */
async function accountsBehind({ db, companyId }: Context, account: string): Promise<string[]> {
  const partners = await db.account.findMany({
    where: { companyId, controlAccount: account },
    select: { number: true },
  });
  return [account, ...partners.map(({ number }) => number)];
}

export async function balanceBefore(
  context: Context,
  account: string,
  range: Range,
): Promise<Money> {
  const sum = await sumOfAccount(context, account, range);
  return sum ? sum.opening.minus(sum.broughtForward) : Money.zero;
}
