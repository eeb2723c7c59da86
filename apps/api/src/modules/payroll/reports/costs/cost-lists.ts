import { FIGURE_LABELS, labels } from '@kontor/contracts/payroll';
import { yearOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { mapValues } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { monthCells, monthColumns, sumColumn, textColumn } from '../columns.ts';
import { januaryOf, MONTHS, ORIGINAL, PAYROLL_LIST, PEOPLE, YEAR_THROUGH } from '../selection.ts';
import {
  BEFORE_ALLOWANCE,
  COST_COLUMNS,
  costsOf,
  DIMENSIONS,
  slices,
  sumOf,
  type Slice,
} from './slices.ts';

const BY = { by: parameter.choice(wording('Zeilen nach', 'Rows by'), DIMENSIONS) };

/** They add up to the gross pay. */
const PAY_COLUMNS = {
  payout: sumColumn('Auszahlung', 'Payout'),
  svEmployee: sumColumn('SV DN', 'Staff SV', 11),
  wageTax: sumColumn('Lohnsteuer', 'Wage tax', 11),
  garnished: sumColumn('Pfändung', 'Garnished', 10),
  other: sumColumn('Sonstige Abzüge', 'Other deductions', 11),
};
const VIEWS = labels({
  costs: ['Vom Brutto zu den Kosten', 'From gross to cost'],
  pay: ['Von der Auszahlung zum Brutto', 'From payout to gross'],
  both: ['Beides', 'Both'],
});

/** A recalculated month shows its new figures, so the difference is not counted once more. */
function payOf(own: readonly Slice[]): Record<keyof typeof PAY_COLUMNS, Money> {
  const parts = {
    payout: sumOf(own, 'payout').minus(sumOf(own, 'recalculationDifference')),
    svEmployee: sumOf(own, 'svEmployee').plus(sumOf(own, 'eCardFee')),
    wageTax: sumOf(own, 'wageTax'),
    garnished: sumOf(own, 'garnished'),
  };
  return { ...parts, other: sumOf(own, 'gross').minus(Money.sum(Object.values(parts))) };
}

export const employeeCosts = defineReport({
  key: 'employee-costs',
  title: wording('Personalkosten', 'Employee costs'),
  description: wording(
    'Vom Brutto zu den Gesamtkosten, nach Person, Monat, Betrieb oder Kostenstelle',
    'From gross pay to total cost, by person, month, establishment or cost centre',
  ),
  ...PAYROLL_LIST,
  parameters: {
    ...MONTHS,
    ...BY,
    view: parameter.choice(wording('Spalten', 'Columns'), VIEWS),
    ...PEOPLE,
  },
  notes: async () => [BEFORE_ALLOWANCE],
  headings: async (_, { by, view }) => ({
    ...mapValues(PAY_COLUMNS, ({ label }) => (view === 'costs' ? null : label)),
    ...mapValues(COST_COLUMNS, ({ label }, key) =>
      view === 'pay' && key !== 'gross' ? null : label,
    ),
    name: DIMENSIONS[by],
  }),
  rows: async (context, selection) =>
    (await slices(context, selection, selection.by)).map(([name, own]) => ({
      name,
      ...payOf(own),
      ...costsOf(own),
    })),
  columns: { name: textColumn('Name', 'Name', 20), ...PAY_COLUMNS, ...COST_COLUMNS },
});

const { employerCost, ...otherMeasures } = FIGURE_LABELS;

export const costPivot = defineReport({
  key: 'payroll-pivot',
  title: wording('Lohn-Kreuztabelle', 'Payroll pivot'),
  description: wording(
    'Ein Wert Ihrer Wahl nach Monaten und einem Merkmal',
    'A figure of your choice by month and by one attribute',
  ),
  ...PAYROLL_LIST,
  parameters: {
    ...YEAR_THROUGH,
    measure: parameter.choice(wording('Wert', 'Figure'), { employerCost, ...otherMeasures }),
    ...BY,
    ...PEOPLE,
    ...ORIGINAL,
  },
  headings: async (_, { by }) => ({ name: DIMENSIONS[by] }),
  rows: async (context, { measure, by, ...selection }) =>
    (await slices(context, { ...selection, from: januaryOf(selection.to) }, by)).map(
      ([name, own]) => ({
        name,
        ...monthCells(yearOf(selection.to), (month) =>
          sumOf(
            own.filter(({ settlement }) => settlement.month === month),
            measure,
          ),
        ),
        total: sumOf(own, measure),
      }),
    ),
  columns: {
    name: textColumn('Name', 'Name', 19),
    ...monthColumns({ type: 'money', width: 9, total: true }),
    total: sumColumn('Summe', 'Total', 10),
  },
});
