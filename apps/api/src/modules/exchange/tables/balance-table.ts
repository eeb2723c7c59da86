import { defineError } from '@kontor/domain/errors';
import { debitPositive, defaultAccountIn, type Books } from '@kontor/domain/ledger';
import { formatMoney, Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { ColumnSpec, RowValues } from '@kontor/formats/tables';
import { convertRows, defineTableImporter } from '#platform/imports';
import { onceEach } from '../master-data/known-records.ts';
import { VOUCHER_RIGHTS } from '../vouchers/inspection.ts';
import { ACCOUNT, NAME, SIDE } from './columns.ts';
import { openingOf } from './opening.ts';

const TITLE = wording('Eröffnungssalden', 'Opening balances');

const COLUMNS = [
  ACCOUNT,
  NAME,
  { key: 'debit', label: wording('Soll', 'Debit'), aliases: ['Sollsaldo'], type: 'money' },
  { key: 'credit', label: wording('Haben', 'Credit'), aliases: ['Habensaldo'], type: 'money' },
  {
    key: 'balance',
    label: wording('Saldo', 'Balance'),
    aliases: ['Endsaldo', 'Closing balance', 'Closing'],
    type: 'money',
  },
  SIDE,
] as const satisfies readonly ColumnSpec[];

type Values = RowValues<typeof COLUMNS>;

const unbalanced = defineError('import-balances-unbalanced', (p: { by: Money }) => ({
  de: `Soll und Haben der Salden weichen um ${formatMoney(p.by, 'de')} voneinander ab; das bleibt auf dem Eröffnungskonto stehen. Habensalden brauchen ein Minus oder die Spalte „Haben“.`,
  en: `Debit and credit of the balances differ by ${formatMoney(p.by, 'en')}, which stays on the opening account. Credit balances need a minus or the column “Credit”.`,
}));

const leftToItems = defineError('import-control-account', (p: { number: string; sum: Money }) => ({
  de: `Das Sammelkonto ${p.number} wird nicht gebucht. Sein Saldo von ${formatMoney(p.sum, 'de')} ergibt sich, wenn Sie die offenen Posten importieren.`,
  en: `The control account ${p.number} is not posted to. Its balance of ${formatMoney(p.sum, 'en')} follows when you import the open items.`,
}));

export const balanceTable = defineTableImporter({
  format: 'opening-balance-table',
  title: TITLE,
  ...VOUCHER_RIGHTS,
  columns: COLUMNS,
  needsOneOf: ['balance', 'debit', 'credit'],
  inspect({ rows }) {
    const balanceOf = balanceReader(rows);
    return {
      balances: rows.map(({ values }) => ({
        account: values.account,
        amount: balanceOf(values).toString(),
      })),
    };
  },

  async preview(context, table, options) {
    const opening = await openingOf(context, options);
    const controls = controlAccounts(opening.books);
    const balanceOf = balanceReader(table.rows);
    const checkOnce = onceEach();
    const { rows: balances, faults } = convertRows(table.rows, ({ line, values }) => {
      const account = opening.account(values.account, values.name);
      checkOnce(account.number, line);
      return { line, account, number: account.number, sum: balanceOf(values) };
    });
    const open = balances.filter(({ sum }) => !sum.isZero());
    const own = defaultAccountIn(opening.books, 'openingBalances');
    const text = wording('Saldovortrag', 'Opening balance')[context.language];
    const rows = open
      .filter(({ number }) => number !== own && !controls.has(number))
      .map(({ line, account, sum }) => ({ ...opening.row(line, account, sum), text }));

    const plan = await opening.plan(options.name || TITLE[context.language], rows);
    const by = Money.sum(open.map(({ sum }) => sum));
    return {
      ...plan,
      faults: [...faults, ...plan.faults],
      unchanged: balances.length - rows.length,
      warnings: [
        ...(by.isZero() ? [] : [unbalanced({ by: by.abs() })]),
        ...open.filter(({ number }) => controls.has(number)).map(leftToItems),
        ...(plan.warnings ?? []),
      ],
    };
  },
});

/** In a table with balances, debit and credit are a trial balance's turnover. */
function balanceReader(rows: readonly { values: Values }[]): (values: Values) => Money {
  const hasBalances = rows.some(({ values }) => values.balance);
  return ({ balance = Money.zero, side, debit = Money.zero, credit = Money.zero }) => {
    if (!hasBalances) return debit.minus(credit);
    return side ? debitPositive({ side, amount: balance.abs() }) : balance;
  };
}

function controlAccounts(books: Books): Set<string> {
  return new Set([
    defaultAccountIn(books, 'receivables'),
    defaultAccountIn(books, 'payables'),
    ...books.accounts
      .values()
      .flatMap(({ controlAccount }) => (controlAccount ? [controlAccount] : [])),
  ]);
}
