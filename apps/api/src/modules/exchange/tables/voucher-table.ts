import type { PostingRow } from '@kontor/domain/exchange';
import { debitPositive } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import type { ColumnSpec } from '@kontor/formats/tables';
import { getCompany, loadBooks } from '#modules/companies';
import { convertRows, defineTableImporter } from '#platform/imports';
import { inspectVouchers, VOUCHER_RIGHTS } from '../vouchers/inspection.ts';
import { planVouchers } from '../vouchers/plan.ts';
import { referenceTo } from '../vouchers/row-fields.ts';
import { DATE, DUE_DATE, NUMBER, SIDE, TAX_CODE, TEXT } from './columns.ts';

const NO_TAX = /^(-|none|keine?|ohne)$/i;

const TITLE = wording('Buchungstabelle', 'Voucher table');

const COLUMNS = [
  DATE,
  NUMBER,
  {
    key: 'account',
    label: wording('Sollkonto', 'Debit account'),
    aliases: ['Konto', 'Soll', 'Account', 'Debit'],
    type: 'identifier',
    required: true,
  },
  {
    key: 'contraAccount',
    label: wording('Habenkonto', 'Credit account'),
    aliases: ['Gegenkonto', 'Haben', 'Contra account', 'Credit'],
    type: 'identifier',
    required: true,
  },
  {
    key: 'amount',
    label: wording('Betrag', 'Amount'),
    aliases: ['Brutto', 'Bruttobetrag', 'Umsatz', 'Gross'],
    type: 'money',
    required: true,
  },
  TAX_CODE,
  TEXT,
  SIDE,
  { key: 'postingDate', label: wording('Buchungsdatum', 'Posting date'), type: 'date' },
  DUE_DATE,
  { key: 'discount', label: wording('Skonto', 'Discount'), type: 'money' },
  { key: 'serviceDate', label: wording('Leistungsdatum', 'Service date'), type: 'date' },
  { key: 'costCentre', label: wording('Kostenstelle', 'Cost centre'), type: 'identifier' },
  { key: 'costObject', label: wording('Kostenträger', 'Cost object'), type: 'identifier' },
] as const satisfies readonly ColumnSpec[];

export const voucherTable = defineTableImporter({
  format: 'voucher-table',
  title: TITLE,
  ...VOUCHER_RIGHTS,
  columns: COLUMNS,
  inspect: (table) =>
    inspectVouchers(table, ({ values }) => ({
      ...values,
      amount: debitPositive({ side: values.side ?? 'debit', amount: values.amount }),
    })),

  async preview(context, table, options) {
    const { chart } = await getCompany(context);
    const books = await loadBooks(context);
    const { rows, faults } = convertRows(table.rows, ({ line, values }): PostingRow => {
      const { account, contraAccount, side, taxCode, discount, ...details } = values;
      const own = referenceTo(account, books, chart);
      const contra = referenceTo(contraAccount, books, chart);
      return {
        ...details,
        line,
        debit: side === 'credit' ? contra : own,
        credit: side === 'credit' ? own : contra,
        number: values.number ?? '',
        text: values.text ?? '',
        taxCode: NO_TAX.test(taxCode ?? '') ? null : taxCode?.toUpperCase(),
        discount: discount?.isZero() ? undefined : discount?.abs(),
      };
    });
    const batchName = options.name || TITLE[context.language];
    const plan = await planVouchers(context, { batchName, rows }, options);
    return { ...plan, faults: [...faults, ...plan.faults] };
  },
});
