import { employmentIn, TERMS_FIELDS, termsIn, wordField } from '@kontor/contracts/payroll';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { isActive } from '../../employees/records.ts';
import { PERSON_COLUMN, textColumn } from '../columns.ts';
import { ONE_MONTH, PAYROLL_LIST, personOf, selectStaff } from '../selection.ts';

export const costKeyCheck = defineReport({
  key: 'cost-key-check',
  title: wording('Kostenaufteilung prüfen', 'Cost allocation check'),
  description: wording(
    'Wonach sich die Kosten jeder Person aufteilen',
    'What each person’s cost is shared out by',
  ),
  ...PAYROLL_LIST,
  parameters: {
    ...ONE_MONTH,
    missing: parameter.flag(wording('Nur ohne Zuordnung', 'Only those without any')),
  },
  rows: async (context, { month, missing }) =>
    (await selectStaff(context, undefined))
      .filter((employee) => isActive(employee, month))
      .map((employee) => {
        const { costCentre, costKeys } = termsIn(employmentIn(employee, month), month);
        return {
          ...personOf(employee),
          costCentre,
          keys: wordField(TERMS_FIELDS.costKeys, costKeys, context.language),
        };
      })
      .filter(({ costCentre, keys }) => !missing || !(costCentre ?? keys)),
  columns: {
    person: PERSON_COLUMN,
    costCentre: textColumn('Stammkostenstelle', 'Own cost centre', 18),
    keys: textColumn('Fester Schlüssel', 'Fixed key', 60),
  },
});
