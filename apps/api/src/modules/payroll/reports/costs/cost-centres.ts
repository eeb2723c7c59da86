import type { Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { defineReport, parameter } from '#platform/reports';
import { employmentOf } from '../../employees/records.ts';
import { loadSetup } from '../../settings/setup.ts';
import { factsNear, valueOfExpression } from '../../worksheets/facts.ts';
import { loadSheetsThrough } from '../../worksheets/worksheet.ts';
import { PERSON_COLUMN, sumColumn } from '../columns.ts';
import { isAmong, ONE_MONTH, ORIGINAL, PAYROLL_LIST, PEOPLE, personOf } from '../selection.ts';
import { BEFORE_ALLOWANCE, COST_COLUMNS, costsOf, slices, type Slice } from './slices.ts';

export const profitCentres = defineReport({
  key: 'payroll-cost-centres',
  title: wording('Personalkosten je Kostenstelle', 'Employee costs by cost centre'),
  description: wording(
    'Wie sich die Kosten jeder Person aufteilen',
    'How each person’s cost is shared out',
  ),
  ...PAYROLL_LIST,
  parameters: {
    ...ONE_MONTH,
    ...PEOPLE,
    costCentre: parameter.text(wording('Kostenstellen', 'Cost centres')),
    formula: parameter.text(wording('Formelausdruck', 'Formula expression')),
    heading: parameter.text(wording('Seine Überschrift', 'Its heading')),
    split: parameter.flag(wording('Formelwert aufteilen', 'Share its value out'), true),
    ...ORIGINAL,
  },
  notes: async () => [BEFORE_ALLOWANCE],
  async rows(context, { month, costCentre, formula, split, ...selection }) {
    const centres = await slices(context, { ...selection, from: month, to: month }, 'costCentre');
    const valueFor = formula
      ? await loadFormula(
          context,
          formula,
          month,
          centres.flatMap(([, own]) => own),
        )
      : undefined;
    return centres
      .filter(([centre]) => isAmong(centre.split(' ')[0] ?? '', costCentre))
      .flatMap(([centre, all]) =>
        Array.from(
          Map.groupBy(all, ({ employee }) => employee),
          ([employee, own]) => {
            // One employment can have several shares in a cost centre, for different cost objects.
            const wholes = own.filter(
              (slice, at) => own.findIndex((each) => each.settlement === slice.settlement) === at,
            );
            const values = (value: (slice: Slice) => Money): Money[] =>
              split ? own.map((slice) => slice.shareOf(value(slice))) : wholes.map(value);
            return {
              centre,
              ...personOf(employee),
              ...costsOf(own),
              formula: valueFor && Money.sum(values(valueFor)),
            };
          },
        ),
      );
  },
  headings: async (_, { formula, heading }) => ({
    formula: formula ? wording(heading ?? 'Formel', heading ?? 'Formula') : null,
  }),
  group: ({ centre }) => centre,
  columns: { person: PERSON_COLUMN, ...COST_COLUMNS, formula: sumColumn('Formel', 'Formula') },
});

async function loadFormula(
  context: Context,
  expression: string,
  month: Month,
  all: readonly Slice[],
): Promise<(slice: Slice) => Money> {
  const employees = [...new Set(all.map(({ employee }) => employee))];
  const setup = await loadSetup(context);
  const sheets = await loadSheetsThrough(context, setup, employees, month, month, () => true);
  const ofPerson = new Map(sheets.map((sheet) => [sheet.employee.id, sheet]));
  return ({ employee, settlement }) => {
    const employment = employmentOf(employee, settlement.employmentId);
    const facts = factsNear(found(ofPerson.get(employee.id)), employment, month);
    return valueOfExpression(expression, facts, wording('Formelspalte', 'Formula column'));
  };
}
