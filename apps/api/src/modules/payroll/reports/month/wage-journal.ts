import { EMPLOYEE_GROUP_LABELS, nameOf } from '@kontor/contracts/payroll';
import { EMPLOYEE_GROUPS } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { latestSettledMonth } from '../../closing/open-month.ts';
import { findEmployees } from '../../employees/records.ts';
import { getEstablishment } from '../../settings/establishment.ts';
import { standingIn } from '../../settlements/stored.ts';
import { FIGURE_COLUMNS, figuresOf } from '../figures.ts';

const SCOPE = wording(
  'SV DN enthält das e-card-Entgelt, KommSt die Wiener Dienstgeberabgabe. Der Freibetrag für kleine Lohnsummen und die Abgabe für Geringfügige betreffen die ganze Firma und stehen erst in den Abgaben des Monats.',
  'Staff SV includes the e-card fee, and municipal tax the Vienna levy. The allowance for small payrolls and the charge on marginal staff concern the whole company and show only in what the month owes.',
);

export const wageJournal = defineReport({
  key: 'wage-journal',
  title: wording('Lohnjournal', 'Wage journal'),
  description: wording('Die Abrechnungen eines Monats', 'The settlements of a month'),
  section: 'payroll',
  right: 'payroll:read',
  parameters: { month: parameter.month(wording('Monat', 'Month'), latestSettledMonth) },
  notes: async () => [SCOPE],
  async rows(context, { month }) {
    await getEstablishment(context);
    const ofPerson = Map.groupBy(await standingIn(context, month), ({ employeeId }) => employeeId);
    const employees = await findEmployees(context, { id: { in: [...ofPerson.keys()] } });
    const rows = employees.flatMap((employee) =>
      (ofPerson.get(employee.id) ?? []).map((settlement) => ({
        ...figuresOf(settlement),
        name: `${employee.number} ${nameOf(employee)}`,
        group: settlement.input.employment.group,
      })),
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
