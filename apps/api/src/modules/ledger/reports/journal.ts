import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import { readMoney } from '#platform/database';
import { defineLongReport, parameter } from '#platform/reports';
import { cursorAfter, linePage } from './line-pages.ts';
import { LABELS, sheetLink, stagedNote, voucherLink } from './vocabulary.ts';

export const journal = defineLongReport({
  key: 'journal',
  title: wording('Journal', 'Journal'),
  description: wording('Alle Buchungszeilen nach Buchungsdatum', 'All lines by posting date'),
  section: 'ledger',
  right: 'ledger:read',
  parameters: {
    ...MONTH_RANGE,
    onlyYearEnd: parameter.flag(wording('Nur Periode 13', 'Period 13 only')),
  },
  async page(context, range, page) {
    const lines = await linePage(context, range, undefined, page);
    // An imported voucher may have no number, and still needs something to click on.
    const rows = lines.map((line) => ({ ...line, ...range, number: line.number || '–' }));
    return { rows, nextCursor: cursorAfter(lines, page) };
  },
  async totals({ db, companyId }, { from, to, onlyYearEnd }) {
    const { _sum } = await db.accountBalance.aggregate({
      where: { companyId, month: { gte: from, lte: to }, ...(onlyYearEnd && { yearEnd: true }) },
      _sum: { debit: true, credit: true },
    });
    return {
      debit: readMoney(_sum.debit) ?? Money.zero,
      credit: readMoney(_sum.credit) ?? Money.zero,
    };
  },
  columns: {
    journalNumber: { label: LABELS.journalNumber, type: 'integer' },
    date: { label: LABELS.date, type: 'date' },
    type: { label: LABELS.type, type: 'text', width: 4 },
    number: { label: LABELS.number, type: 'text', width: 13, link: voucherLink },
    account: {
      label: LABELS.account,
      type: 'text',
      width: 7,
      link: (row) => sheetLink(row.account, row),
    },
    name: { label: LABELS.name, type: 'text' },
    text: { label: LABELS.text, type: 'text' },
    taxCode: { label: LABELS.taxCode, type: 'text', width: 6 },
    debit: { label: LABELS.debit, type: 'money' },
    credit: { label: LABELS.credit, type: 'money' },
  },
  notes: stagedNote,
});
