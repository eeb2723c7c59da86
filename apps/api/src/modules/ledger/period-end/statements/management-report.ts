// A result brought forward from other books counts towards the year, but is no month's own.

import { eachMonth, monthOf, shiftMonth, type Month } from '@kontor/domain/calendar';
import { MANAGEMENT_REPORT_LAYOUT as layout } from '@kontor/domain/ledger/period-end';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { defineReport, parameter } from '#platform/reports';
import { SPREAD } from '../../costs/attributed-entries.ts';
import { LABELS } from '../../reports/vocabulary.ts';
import { statementNotes } from './notes.ts';
import { loadPositions, type Positions } from './positions.ts';
import { priorRange, rangeHeading, yearToDate } from './ranges.ts';
import { loadResults, resultColumn, resultsWithin, type ResultSum, type View } from './results.ts';
import {
  amountColumn,
  isSubtotal,
  OUTLINE_COLUMNS,
  outlineHeadings,
  statementRows,
  VIEW,
  type StatementColumn,
  type StatementRow,
} from './rows.ts';

const MONTH = wording('Monat', 'Month');
const YEAR = wording('Jahr', 'Year');
const SHARE = { label: wording('%', '%'), type: 'money', width: 7 } as const;
const MONTH_KEYS = Array.from({ length: 12 }, (_, index) => `month${index + 1}`);

const shared = {
  section: 'period-end',
  right: 'ledger:read',
  stresses: isSubtotal,
  parameters: {
    month: parameter.month(MONTH, ({ today }) => monthOf(today)),
    ...VIEW,
    spread: parameter.flag(SPREAD, true),
  },
  notes: async (context: Context, { month }: { month: Month }) =>
    statementNotes(context, await yearToDate(context, month)),
} as const;

export const managementReport = defineReport({
  ...shared,
  key: 'management-report',
  title: wording('Betriebswirtschaftliche Auswertung', 'Management report'),
  description: wording(
    'Die BWA: Monat und Jahr bis dahin, in Prozent der Gesamtleistung und mit dem Vorjahr',
    'The month and the year to date, in percent of total output and with the prior year',
  ),
  async rows(context, { month, accounts, ...view }) {
    const positions = await loadPositions(context);
    const sums = await loadResults(context, view);
    const year = await yearToDate(context, month);
    const columns = {
      month: monthColumn(sums, positions, view, month),
      priorMonth: monthColumn(sums, positions, view, shiftMonth(month, -12)),
      year: resultColumn(sums, positions, { ...view, ...year }),
      priorYear: resultColumn(sums, positions, { ...view, ...(await priorRange(context, year)) }),
    };
    const statement = { layout, columns, positions, withAccounts: accounts };
    return withShares(statementRows(statement, context.language));
  },
  columns: {
    ...OUTLINE_COLUMNS,
    month: amountColumn('month', MONTH),
    monthShare: SHARE,
    priorMonth: amountColumn('priorMonth', MONTH),
    year: amountColumn('year', YEAR),
    yearShare: SHARE,
    priorYear: amountColumn('priorYear', YEAR),
  },
  async headings(context, { month, accounts }) {
    const year = await yearToDate(context, month);
    const priorMonth = shiftMonth(month, -12);
    return {
      ...outlineHeadings(accounts),
      mark: null,
      month: rangeHeading({ from: month, to: month }),
      priorMonth: rangeHeading({ from: priorMonth, to: priorMonth }),
      year: rangeHeading(year),
      priorYear: rangeHeading(await priorRange(context, year)),
    };
  },
});

export const monthlyResults = defineReport({
  ...shared,
  key: 'monthly-results',
  title: wording('Jahresübersicht', 'Results by month'),
  description: wording(
    'Die Zeilen der BWA für jeden Monat des Wirtschaftsjahres',
    'The lines of the management report for each month of the fiscal year',
  ),
  async rows(context, { month, accounts, ...view }) {
    const positions = await loadPositions(context);
    const sums = await loadResults(context, view);
    const year = await yearToDate(context, month);
    const openings = sums.filter(({ opening }) => opening);
    const months = eachMonth(year.from, month).map((each, index) => [
      MONTH_KEYS[index],
      monthColumn(sums, positions, view, each),
    ]);
    const columns = {
      opening: resultColumn(openings, positions, { ...view, ...year }),
      ...Object.fromEntries(months),
      year: resultColumn(sums, positions, { ...view, ...year }),
    };
    return statementRows({ layout, columns, positions, withAccounts: accounts }, context.language);
  },
  columns: {
    ...OUTLINE_COLUMNS,
    name: { ...OUTLINE_COLUMNS.name, width: 19 },
    opening: amountColumn('opening', LABELS.broughtForward, 11),
    ...Object.fromEntries(MONTH_KEYS.map((key) => [key, amountColumn(key, MONTH, 10)])),
    year: amountColumn('year', YEAR, 11),
  },
  async headings(context, { month, accounts }) {
    const year = await yearToDate(context, month);
    const months = eachMonth(year.from, month).map((from) => rangeHeading({ from, to: from }));
    const sums = await loadResults(context, { basis: 'posting', spread: false });
    const hasOpening = resultsWithin(sums, year).some(({ opening }) => opening);
    return {
      ...outlineHeadings(accounts),
      mark: null,
      opening: hasOpening ? LABELS.broughtForward : null,
      ...Object.fromEntries(MONTH_KEYS.map((key, index) => [key, months[index] ?? null])),
    };
  },
});

function monthColumn(
  sums: readonly ResultSum[],
  positions: Positions,
  view: View,
  month: Month,
): StatementColumn {
  const turnover = sums.filter(({ opening }) => !opening);
  return resultColumn(turnover, positions, { ...view, from: month, to: month });
}

function withShares(rows: StatementRow[]): StatementRow[] {
  const output = rows.find(({ key }) => key === 'output');
  const shareOf = (amount: unknown, whole: unknown): Money | null =>
    amount instanceof Money && whole instanceof Money && whole.isPositive()
      ? amount.times(100, whole.decimal)
      : null;
  return rows.map((row) => ({
    ...row,
    monthShare: shareOf(row.month, output?.month),
    yearShare: shareOf(row.year, output?.year),
  }));
}
