import { EMPLOYEE_GROUP_LABELS } from '@kontor/contracts/payroll';
import { EMPLOYEE_GROUPS } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { defineReport } from '#platform/reports';
import { FIGURE_COLUMNS, figuresOf } from '../figures.ts';
import { ONE_MONTH, ORIGINAL, PAYROLL_LIST, PEOPLE, personOf, select } from '../selection.ts';

const SCOPE = wording(
  'SV DN enthält das e-card-Entgelt, KommSt die Wiener Dienstgeberabgabe. Der Freibetrag für kleine Lohnsummen und die Abgabe für Geringfügige betreffen die ganze Firma und stehen erst in den Abgaben des Monats.',
  'Staff SV includes the e-card fee, and municipal tax the Vienna levy. The allowance for small payrolls and the charge on marginal staff concern the whole company and show only in what the month owes.',
);

export const wageJournal = defineReport({
  key: 'wage-journal',
  title: wording('Lohnjournal', 'Wage journal'),
  description: wording('Die Abrechnungen eines Monats', 'The settlements of a month'),
  ...PAYROLL_LIST,
  parameters: { ...ONE_MONTH, ...PEOPLE, ...ORIGINAL },
  notes: async () => [SCOPE],
  async rows(context, { month, ...selection }) {
    const rows = (await select(context, { ...selection, from: month, to: month })).map(
      ({ employee, settlement }) => ({
        ...figuresOf(settlement),
        name: personOf(employee).person,
        group: settlement.input.employment.group,
      }),
    );
    return EMPLOYEE_GROUPS.flatMap((group) =>
      rows
        .filter((row) => row.group === group)
        .map((row) => ({ ...row, group: EMPLOYEE_GROUP_LABELS[group][context.language] })),
    );
  },
  group: ({ group }) => group,
  columns: {
    name: {
      label: wording('Dienstnehmer', 'Employee'),
      type: 'text',
      link: ({ settlementId }) => ({ target: 'settlement', key: settlementId }),
    },
    ...FIGURE_COLUMNS,
  },
});
