import {
  ENTRY_LINE_FIELDS,
  labels,
  nameOf,
  termsIn,
  wageTypeName,
  type Employee,
  type EnteredLine,
} from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { mapValues } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { defineReport, parameter } from '#platform/reports';
import { loadCatalogue, numbered } from '../../catalogues/store.ts';
import { employmentOf } from '../../employees/records.ts';
import { reportCellsOf, reportColumnsOf } from '../../records/listing.ts';
import { fromRow } from '../../records/rows.ts';
import { MONTH_COLUMN, textColumn } from '../columns.ts';
import {
  grouped,
  isAmong,
  MONTHS_IN_HAND,
  PAYROLL_LIST,
  PEOPLE,
  personOf,
  selectStaff,
  WAGE_TYPES_ASKED,
  type Selection,
} from '../selection.ts';

const USUAL = ['wageType', 'quantity', 'rate', 'amount'];
const WIDTHS: Partial<Record<string, number>> = { wageType: 8, quantity: 7, rate: 7, amount: 10 };

const OPTIONS = {
  ...MONTHS_IN_HAND,
  ...PEOPLE,
  ...WAGE_TYPES_ASKED,
  by: parameter.choice(
    wording('Zwischensummen', 'Subtotals'),
    labels({
      none: ['Keine', 'None'],
      person: ['Dienstnehmer', 'Employee'],
      wageType: ['Lohnart', 'Wage type'],
    }),
  ),
};

interface Entered {
  readonly employee: Employee;
  readonly month: Month;
  readonly line: EnteredLine;
}

async function findEntered(
  context: Context,
  {
    from,
    to,
    employee: wanted,
    establishment,
    wageTypes,
  }: Selection & { wageTypes?: string | undefined },
): Promise<Entered[]> {
  const rows = await context.db.payEntryLine.findMany({
    where: { companyId: context.companyId, month: { gte: from, lte: to } },
    orderBy: [{ month: 'asc' }, { position: 'asc' }],
  });
  const ofPerson = Map.groupBy(
    rows.filter(({ wageType }) => isAmong(wageType, wageTypes)),
    ({ employeeId }) => employeeId,
  );
  return (await selectStaff(context, wanted)).flatMap((employee) =>
    (ofPerson.get(employee.id) ?? [])
      .filter(({ employmentId, month }) => {
        const terms = termsIn(employmentOf(employee, employmentId), month);
        return isAmong(terms.establishment ?? '', establishment);
      })
      .map((row) => ({ employee, month: row.month, line: fromRow(ENTRY_LINE_FIELDS, row) })),
  );
}

export const enteredLines = defineReport({
  key: 'pay-entries',
  title: wording('Erfassungsprotokoll', 'Entry log'),
  description: wording(
    'Was erfasst ist, abgerechnet oder nicht; als Tabelle wieder importierbar',
    'What is entered, settled or not; as a table it can be imported again',
  ),
  ...PAYROLL_LIST,
  parameters: OPTIONS,
  notes: async () => [
    wording(
      'Was eine Formel errechnet, steht nicht hier, sondern in der Bruttolohnauswertung.',
      'What a formula calculates is not here but under “Settled wage types”.',
    ),
  ],
  async rows(context, options) {
    const types = numbered(await loadCatalogue(context, 'wage-types'));
    const rows = (await findEntered(context, options)).map(({ employee, month, line }) => {
      const typeName = wageTypeName(found(types.get(line.wageType)))[context.language];
      const { person } = personOf(employee);
      return {
        heading: { none: '', person, wageType: `${line.wageType} ${typeName}` }[options.by],
        employee: employee.number,
        name: nameOf(employee),
        month,
        typeName,
        ...reportCellsOf(ENTRY_LINE_FIELDS, line, context.language),
      };
    });
    return grouped(rows, ({ heading }) => heading).flatMap(([, own]) => own);
  },
  // A rare field has its column where a line uses it, so that an export loses nothing.
  async headings(context, options) {
    const entered = await findEntered(context, options);
    return mapValues(ENTRY_LINE_FIELDS, ({ label }, name) =>
      USUAL.includes(name) || entered.some(({ line }) => line[name]) ? label : null,
    );
  },
  group: ({ heading }) => heading,
  columns: {
    employee: textColumn('Pers.Nr.', 'Employee', 8),
    name: textColumn('Name', 'Name'),
    month: MONTH_COLUMN,
    typeName: textColumn('Bezeichnung', 'Description'),
    ...mapValues(reportColumnsOf(ENTRY_LINE_FIELDS), (column, name) => ({
      ...column,
      width: WIDTHS[name] ?? 10,
      ...((name === 'quantity' || name === 'amount') && { total: true }),
    })),
  },
});
