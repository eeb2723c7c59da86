// Lists of the lines that were entered or settled.

import { ENTRY_LINE_FIELDS, labels, nameOf, wageTypeName } from '@kontor/contracts/payroll';
import { attempt, KontorError } from '@kontor/domain/errors';
import { decimal, Money } from '@kontor/domain/money';
import { mapValues } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { found } from '#platform/errors';
import { defineReport, parameter } from '#platform/reports';
import { loadCatalogue, numbered } from '../catalogues/store.ts';
import { reportCellsOf, reportColumnsOf } from '../records/listing.ts';
import { fromRow } from '../records/rows.ts';
import { establishmentOf, loadSetup } from '../settings/setup.ts';
import { calculate, prepareMonth } from '../settlements/calculate.ts';
import { totalOfType } from '../payslips/changes.ts';
import type { ResultLine, Settled } from '../settlements/stored.ts';
import { loadWorksheets } from '../worksheets/worksheet.ts';
import { MONTH_COLUMN, numberColumn, PERSON_COLUMN, sumColumn, textColumn } from './columns.ts';
import {
  grouped,
  isAmong,
  MONTHS,
  MONTHS_IN_HAND,
  ONE_MONTH,
  PAYROLL_LIST,
  PEOPLE,
  personOf,
  select,
  selectStaff,
  STAFF,
} from './selection.ts';
import { loadEstablishmentNames } from './year-sheets.ts';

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
const WAGE_TYPES_ASKED = { wageTypes: parameter.text(wording('Lohnarten', 'Wage types')) };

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

export const settledLines = defineReport({
  key: 'pay-lines',
  title: wording('Bruttolohnauswertung', 'Settled wage types'),
  description: wording(
    'Abgerechnete Lohnarten nach Person, Lohnart, Lohngruppe, Kostenstelle oder Betrieb',
    'Settled lines by person, wage type, wage group, cost centre or establishment',
  ),
  ...PAYROLL_LIST,
  parameters: {
    ...MONTHS,
    by: parameter.choice(
      wording('Gruppiert nach', 'Grouped by'),
      labels({
        wageType: ['Lohnart', 'Wage type'],
        person: ['Dienstnehmer', 'Employee'],
        wageGroup: ['Lohngruppe', 'Wage group'],
        costCentre: ['Kostenstelle', 'Cost centre'],
        establishment: ['Betrieb', 'Establishment'],
      }),
    ),
    ...PEOPLE,
    ...WAGE_TYPES_ASKED,
    merged: parameter.flag(wording('Gleiche Zeilen zusammenfassen', 'Merge equal lines'), true),
  },
  notes: async () => [
    wording(
      '* Kein Geldbezug, etwa ein Abzug oder Sachbezug.',
      '* No cash pay, such as a deduction or a benefit in kind.',
    ),
  ],
  async rows(context, { by, wageTypes, merged: isMerged, ...selection }) {
    const named = await loadEstablishmentNames(context);
    const groups = numbered(await loadCatalogue(context, 'wage-groups'));
    const lines = (await select(context, selection)).flatMap(
      ({ employee, settlement: { month, input, result } }) =>
        result.lines
          .filter(({ wageType }) => wageType.wageGroup && isAmong(wageType.key, wageTypes))
          .map(({ wageType, ...line }) => ({
            ...personOf(employee),
            month: isMerged ? null : month,
            wageType: `${wageType.key} ${wageType.name[context.language]}${wageType.classification.payment === 'cash' ? '' : ' *'}`,
            wageGroup: `${wageType.wageGroup} ${groups.get(wageType.wageGroup)?.name ?? ''}`,
            costCentre: line.costCentre ?? '–',
            establishment: named(input.assignment.establishment),
            quantity: line.quantity,
            amount: Money.of(line.amount),
          })),
    );
    return grouped(lines, (line) => line[by]).flatMap(([heading, own]) =>
      (isMerged
        ? grouped(own, (line) => [line.person, line.wageType, line.costCentre].join(' ')).map(
            ([, alike]) => alike,
          )
        : own.map((line) => [line])
      ).map((alike) => ({
        heading,
        ...alike.reduce((all, line) => ({
          ...all,
          amount: all.amount.plus(line.amount),
          quantity:
            line.quantity === null
              ? all.quantity
              : decimal(line.quantity)
                  .plus(all.quantity ?? 0)
                  .toFixed(),
        })),
      })),
    );
  },
  headings: async (_, values): Promise<Record<string, null>> =>
    values.merged ? { month: null } : {},
  group: ({ heading }) => heading,
  columns: {
    person: PERSON_COLUMN,
    month: MONTH_COLUMN,
    wageType: textColumn('Lohnart', 'Wage type', 32),
    costCentre: textColumn('Kostenstelle', 'Cost centre', 12),
    quantity: numberColumn('Menge', 'Quantity'),
    amount: sumColumn('Betrag', 'Amount'),
  },
});

export const wageGroupCheck = defineReport({
  key: 'wage-group-check',
  title: wording('Lohngruppencheck', 'Wage group check'),
  description: wording(
    'Findet Lohnarten, die seit der Abrechnung erfasst oder verschoben wurden',
    'Finds wage types that were entered or moved since the settlement',
  ),
  ...PAYROLL_LIST,
  parameters: {
    ...ONE_MONTH,
    differing: parameter.flag(wording('Nur Differenzen', 'Differences only'), true),
  },
  async rows(context, { month, differing }) {
    return (await loadWorksheets(context, month))
      .flatMap((sheet) => {
        const linesOf = (settled: readonly Settled[]): ResultLine[] =>
          settled
            .flatMap(({ result }) => result.lines)
            .filter(({ wageType }) => wageType.wageGroup);
        const fresh = attempt(() =>
          prepareMonth(sheet, month).map((prepared) => calculate(sheet, prepared)),
        );
        const now = linesOf(fresh instanceof KontorError ? [] : fresh);
        const then = linesOf(sheet.current.filter((each) => each.month === month));
        return grouped([...now, ...then], ({ wageType }) => wageType.wageGroup).map(([number]) => {
          const total = (lines: ResultLine[]): Money =>
            Money.sum(
              lines
                .filter(({ wageType }) => wageType.wageGroup === number)
                .map(({ amount }) => Money.of(amount)),
            );
          return {
            ...personOf(sheet.employee),
            wageGroup: `${number} ${sheet.setup.wageGroups.get(number)?.name ?? ''}`,
            entered: total(now),
            settled: total(then),
            difference: total(now).minus(total(then)),
          };
        });
      })
      .filter(({ difference }) => !differing || !difference.isZero());
  },
  columns: {
    person: PERSON_COLUMN,
    wageGroup: textColumn('Lohngruppe', 'Wage group'),
    entered: sumColumn('Erfasst', 'Entered'),
    settled: sumColumn('Abgerechnet', 'Settled'),
    difference: sumColumn('Differenz', 'Difference'),
  },
});

export const shortTimeList = defineReport({
  key: 'short-time-list',
  title: wording('Kurzarbeitsliste', 'Short-time list'),
  description: wording(
    'Die Kurzarbeitsunterstützung je Betrieb und Person',
    'Short-time support by establishment and person',
  ),
  ...PAYROLL_LIST,
  parameters: ONE_MONTH,
  async rows(context, { month }) {
    const setup = await loadSetup(context);
    const support =
      setup.wageTypes.values().find(({ origin }) => origin === 'shortTimeSupport')?.number ?? '';
    const rows = (await select(context, { from: month, to: month })).map(
      ({ employee, settlement: { input, result } }) => {
        const at = establishmentOf(setup, input.terms);
        return {
          ...personOf(employee),
          establishment: `${at.number} ${at.name}`,
          since: at.shortTimeFrom,
          hours: at.shortTimeWeeklyHours,
          lost: at.shortTimeHoursLost,
          percent: at.shortTimeSupportPercent,
          amount: totalOfType(result, support),
        };
      },
    );
    return grouped(
      rows.filter(({ amount }) => !amount.isZero()),
      ({ establishment }) => establishment,
    ).flatMap(([, own]) => own);
  },
  group: ({ establishment }) => establishment,
  columns: {
    person: PERSON_COLUMN,
    since: { label: wording('Seit', 'Since'), type: 'month' },
    hours: numberColumn('Stunden', 'Hours'),
    lost: numberColumn('Ausfall', 'Lost'),
    percent: numberColumn('Ersatz %', 'Share %'),
    amount: sumColumn('Unterstützung', 'Support', 14),
  },
});
