import { ENTRY_LINE_FIELDS, nameOf, wageTypeName } from '@kontor/contracts/payroll';
import { mapValues } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { found } from '#platform/errors';
import { defineReport } from '#platform/reports';
import { loadCatalogue, numbered } from '../../catalogues/store.ts';
import { reportCellsOf, reportColumnsOf } from '../../records/listing.ts';
import { fromRow } from '../../records/rows.ts';
import { MONTH_COLUMN, textColumn } from '../columns.ts';
import {
  isAmong,
  MONTHS_IN_HAND,
  PAYROLL_LIST,
  selectStaff,
  STAFF,
  WAGE_TYPES_ASKED,
} from '../selection.ts';

const {
  wageType: WAGE_TYPE,
  quantity: QUANTITY,
  rate: RATE,
  amount: AMOUNT,
  costCentre: COST_CENTRE,
  costObject: COST_OBJECT,
} = ENTRY_LINE_FIELDS;
const SHOWN = {
  wageType: WAGE_TYPE,
  quantity: QUANTITY,
  rate: RATE,
  amount: AMOUNT,
  costCentre: COST_CENTRE,
  costObject: COST_OBJECT,
};
const WIDTHS: Partial<Record<string, number>> = { wageType: 8, quantity: 7, rate: 6, amount: 9 };

export const enteredLines = defineReport({
  key: 'pay-entries',
  title: wording('Erfassungsprotokoll', 'Entry log'),
  description: wording(
    'Was erfasst ist, abgerechnet oder nicht; als Tabelle wieder importierbar',
    'What is entered, settled or not; as a table it can be imported again',
  ),
  ...PAYROLL_LIST,
  parameters: {
    ...MONTHS_IN_HAND,
    ...STAFF,
    ...WAGE_TYPES_ASKED,
  },
  async rows(context, { from, to, employee: wanted, wageTypes }) {
    const lines = await context.db.payEntryLine.findMany({
      where: { companyId: context.companyId, month: { gte: from, lte: to } },
      orderBy: [{ month: 'asc' }, { position: 'asc' }],
    });
    const types = numbered(await loadCatalogue(context, 'wage-types'));
    const ofPerson = Map.groupBy(
      lines.filter(({ wageType }) => isAmong(wageType, wageTypes)),
      ({ employeeId }) => employeeId,
    );
    return (await selectStaff(context, wanted)).flatMap((employee) =>
      (ofPerson.get(employee.id) ?? []).map((line) => ({
        employee: employee.number,
        name: nameOf(employee),
        month: line.month,
        typeName: wageTypeName(found(types.get(line.wageType)))[context.language],
        ...reportCellsOf(SHOWN, fromRow(SHOWN, line), context.language),
      })),
    );
  },
  columns: {
    employee: textColumn('Personalnummer', 'Staff number', 14),
    name: textColumn('Name', 'Name'),
    month: MONTH_COLUMN,
    typeName: textColumn('Bezeichnung', 'Description'),
    ...mapValues(reportColumnsOf(SHOWN), (column, name) => ({
      ...column,
      width: WIDTHS[name] ?? column.width,
    })),
  },
});
