import { firstDayOf } from '@kontor/domain/calendar';
import { accountUnknown } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineLongReport, parameter, type RowPage } from '#platform/reports';
import { sumOfAccount } from '../balances/account-sums.ts';
import { cursorAfter, linePage, readCursor, type ListedLine } from './line-pages.ts';
import { LABELS, sheetLink, stagedNote, voucherLink, type Range } from './vocabulary.ts';

type Values = { account: string; from: string; to: string };
type Row = Partial<ListedLine> & Values & { balance: Money };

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
    account: parameter.account(LABELS.account, async ({ db, companyId }) => {
      const where = { companyId, purpose: 'bank' };
      return (await db.defaultAccount.findFirstOrThrow({ where })).account;
    }),
    ...MONTH_RANGE,
  },
  page: sheetPage,
  async totals(context, { account, ...range }) {
    const sum = await sumOfAccount(context, account, range);
    const { debit = Money.zero, credit = Money.zero, closing = Money.zero } = sum ?? {};
    return { debit, credit, balance: closing };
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
    debit: { label: LABELS.debit, type: 'money' },
    credit: { label: LABELS.credit, type: 'money' },
    balance: { label: LABELS.balance, type: 'money' },
  },
  async notes(context, { account: number, ...range }) {
    const { db, companyId } = context;
    const account = await db.account.findFirst({ where: { companyId, number } });
    if (!account) throw accountUnknown({ number }).at('account');
    return [wording(account.name, account.name), ...(await stagedNote(context, range))];
  },
});

async function sheetPage(
  context: Context,
  values: Values,
  cursorText: string | undefined,
): Promise<RowPage<Row>> {
  const { db, companyId } = context;
  const { account, ...range } = values;
  const partners = await db.account.findMany({
    where: { companyId, controlAccount: account },
    select: { number: true },
  });
  const cursor = readCursor(cursorText);
  const accounts = [account, ...partners.map(({ number }) => number)];
  const lines = await linePage(context, range, accounts, cursor);

  let balance = cursor ? Money.of(cursor[3]) : await openingOf(context, account, range);
  const opening = { date: firstDayOf(range.from), text: LABELS.opening[context.language], balance };
  const rows: Row[] = cursor || balance.isZero() ? [] : [{ ...values, ...opening }];
  for (const line of lines) {
    balance = balance.plus(line.debit ?? Money.zero).minus(line.credit ?? Money.zero);
    rows.push({ ...values, ...line, balance });
  }
  return { rows, nextCursor: cursorAfter(lines, balance) };
}

async function openingOf(context: Context, account: string, range: Range): Promise<Money> {
  return (await sumOfAccount(context, account, range))?.opening ?? Money.zero;
}
