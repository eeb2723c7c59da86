import { atPath, defineError } from '@kontor/domain/errors';
import type { PostingRow } from '@kontor/domain/exchange';
import { debitPositive, taxCodeIn, type Books } from '@kontor/domain/ledger';
import { formatMoney, Money } from '@kontor/domain/money';
import { taxationOn } from '@kontor/domain/tax';
import { wording } from '@kontor/domain/wording';
import type { ColumnSpec, RowValues } from '@kontor/formats/tables';
import { convertRows, defineTableImporter, linesOf, sampleOf } from '#platform/imports';
import { VOUCHER_RIGHTS } from '../vouchers/inspection.ts';
import { ACCOUNT, DATE, DUE_DATE, NAME, NUMBER, SIDE, TAX_CODE, TEXT } from './columns.ts';
import { openingOf } from './opening.ts';

const TITLE = wording('Offene Posten', 'Open items');
const OPEN = wording('Offen', 'Open');

const COLUMNS = [
  ACCOUNT,
  { ...NAME, label: wording('Name', 'Name') },
  { ...NUMBER, required: true },
  DATE,
  {
    key: 'amount',
    label: OPEN,
    aliases: ['Offener Betrag', 'Restbetrag', 'Betrag', 'Open amount', 'Amount'],
    type: 'money',
    required: true,
  },
  SIDE,
  DUE_DATE,
  { key: 'discountUntil', label: wording('Skonto bis', 'Discount until'), type: 'date' },
  { key: 'discountPercent', label: wording('Skonto %', 'Discount %'), type: 'percent' },
  TEXT,
  TAX_CODE,
] as const satisfies readonly ColumnSpec[];

const keepsNoItems = defineError('import-account-without-items', (p: { number: string }) => ({
  de: `Das Konto ${p.number} führt keine offenen Posten. Nennen Sie einen Kunden oder Lieferanten.`,
  en: `The account ${p.number} keeps no open items. Name a customer or supplier.`,
}));

const minusMeansOwed = defineError('import-items-debit-positive', () =>
  wording(
    'Die Posten der Lieferanten sind in Summe negativ. Kontor liest ein Minus daher als Haben, also als Verbindlichkeit.',
    "The suppliers' items are negative in sum, so Kontor reads a minus as credit: as an amount owed.",
  ),
);

const taxUnknown = defineError('import-items-without-tax', () =>
  wording(
    'Posten mit Skonto haben keinen Steuercode; ihr Skonto berichtigt daher die Steuer nicht. Ergänzen Sie die Spalte „Steuercode“.',
    'Items with a discount have no tax code, so their discount will not correct the tax. Add the column “Tax code”.',
  ),
);

export const openItemTable = defineTableImporter({
  format: 'open-item-table',
  title: TITLE,
  ...VOUCHER_RIGHTS,
  columns: COLUMNS,
  inspect: ({ rows }) => ({
    balances: rows.map(({ values }) => ({ ...values, amount: values.amount.toString() })),
  }),

  async preview(context, table, options) {
    const opening = await openingOf(context, options);
    const { rows: items, faults } = convertRows(table.rows, ({ line, values }) => {
      const account = opening.account(values.account, values.name);
      const keepsItems = opening.books.accounts.get(account.number)?.keepsOpenItems;
      if (!account.partnerKind && !keepsItems) throw keepsNoItems(account).at('account');
      const { side, amount } = values;
      const signed = side ? debitPositive({ side, amount: amount.abs() }) : amount;
      const openingTaxCode = atPath(['taxCode'], () => validCodeOf(values, opening.books));
      return { ...values, line, account, amount: signed, openingTaxCode };
    });
    const sumOf = (kind: string): Money =>
      Money.sum(
        items.filter((item) => item.account.partnerKind === kind).map((item) => item.amount),
      );
    // Some lists show every invoice as positive, others all that is owed with a minus.
    const hasSides = items.some(({ side }) => side);
    const isDebitPositive = hasSides || sumOf('supplier').isNegative();

    const owed = items.map((item) => {
      const isOwed = item.account.partnerKind === 'supplier' && !isDebitPositive;
      return isOwed ? { ...item, amount: item.amount.negated() } : item;
    });
    const rows = owed.map(({ line, account, amount, ...item }): PostingRow => {
      const { number, date, dueDate, text = '', discountUntil, openingTaxCode } = item;
      const terms = { discountUntil, discountPercent: item.discountPercent?.toFixed() };
      const row = opening.row(line, account, amount);
      return { ...row, number, date, dueDate, text, terms, openingTaxCode };
    });
    const plan = await opening.plan(options.name || TITLE[context.language], rows);
    const faulty = linesOf(plan.faults);
    const shown = (amount: Money): string => formatMoney(amount, context.language);
    return {
      ...plan,
      facts: [
        { label: wording('Forderungen', 'Receivables'), value: shown(sumOf('customer')) },
        { label: wording('Verbindlichkeiten', 'Payables'), value: shown(sumOf('supplier').abs()) },
      ],
      faults: [...faults, ...plan.faults],
      sample: sampleOf(
        items.filter(({ line }) => !faulty.has(line)),
        [
          { label: ACCOUNT.label, width: 9, value: ({ account }) => account.number },
          { label: NUMBER.label, width: 14, value: ({ number }) => number },
          { label: DATE.label, type: 'date', value: ({ date }) => date },
          { label: DUE_DATE.label, type: 'date', value: ({ dueDate }) => dueDate },
          { label: OPEN, type: 'money', value: ({ amount }) => amount.toString() },
          { label: TAX_CODE.label, width: 10, value: (item) => item.openingTaxCode },
          { label: TEXT.label, value: ({ text }) => text },
        ],
      ),
      warnings: [
        ...(isDebitPositive && !hasSides ? [minusMeansOwed()] : []),
        ...(items.some((item) => item.discountPercent && !item.openingTaxCode)
          ? [taxUnknown()]
          : []),
        ...(plan.warnings ?? []),
      ],
    };
  },
});

function validCodeOf(
  { taxCode, date }: RowValues<typeof COLUMNS>,
  books: Books,
): string | undefined {
  return taxCode && taxationOn(taxCodeIn(books, taxCode.toUpperCase()), date).code.code;
}
