import {
  EMPLOYEE_GROUP_LABELS,
  FIGURE_LABELS,
  labels,
  type ListedFigure,
} from '@kontor/contracts/payroll';
import { formatMonth, yearOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { mapValues } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { defineReport, parameter } from '#platform/reports';
import { sharedOut } from '../../months/costs.ts';
import { totalOf } from '../../settlements/stored.ts';
import { monthCells, monthColumns, PERSON_COLUMN, sumColumn, textColumn } from '../columns.ts';
import {
  grouped,
  januaryOf,
  loadEstablishmentNames,
  MONTHS,
  ONE_MONTH,
  ORIGINAL,
  PAYROLL_LIST,
  PEOPLE,
  personOf,
  select,
  YEAR_THROUGH,
  type Selected,
  type Selection,
} from '../selection.ts';

const DIMENSIONS = labels({
  employee: ['Dienstnehmer', 'Employee'],
  month: ['Monat', 'Month'],
  establishment: ['Betrieb', 'Establishment'],
  costCentre: ['Kostenstelle', 'Cost centre'],
  group: ['Beschäftigtengruppe', 'Employee group'],
  municipality: ['Gemeinde', 'Municipality'],
  taxOffice: ['Finanzamt', 'Tax office'],
  insurer: ['Versicherungsträger', 'Insurer'],
  workplace: ['Arbeitsstätte', 'Workplace'],
});
const BY = { by: parameter.choice(wording('Zeilen nach', 'Rows by'), DIMENSIONS) };

const BEFORE_ALLOWANCE = wording(
  'Ohne den Freibetrag für kleine Lohnsummen und die Abgabe für Geringfügige, die die ganze Firma betreffen.',
  'Without the allowance for small payrolls and the charge on marginal staff, which concern the whole company.',
);

/** A settlement, or the share of it that one cost centre bears. */
interface Slice extends Selected {
  readonly name: string;
  readonly amountOf: (key: ListedFigure) => Money;
}

async function slices(
  context: Context,
  selection: Selection,
  by: keyof typeof DIMENSIONS,
): Promise<[string, Slice[]][]> {
  const { db, companyId, language } = context;
  const named = await loadEstablishmentNames(context);
  const centres = await db.dimension.findMany({ where: { companyId, kind: 'costCentre' } });
  const all = (await select(context, selection)).flatMap((row): Slice | Slice[] => {
    const {
      input: { assignment, employment },
      result,
      month,
    } = row.settlement;
    const whole = (key: ListedFigure): Money => totalOf([row.settlement], key);
    if (by === 'costCentre') {
      return result.costShares.map(({ costCentre }, at) => ({
        ...row,
        name: costCentre
          ? `${costCentre} ${centres.find(({ code }) => code === costCentre)?.name ?? ''}`
          : wording('Ohne Kostenstelle', 'No cost centre')[language],
        amountOf: (key) => sharedOut(row.settlement, whole(key))[at]?.amount ?? Money.zero,
      }));
    }
    const names = {
      employee: personOf(row.employee).person,
      month,
      establishment: named(assignment.establishment),
      group: EMPLOYEE_GROUP_LABELS[employment.group][language],
      municipality: named(assignment.municipality, 'municipalityName'),
      taxOffice: named(assignment.taxOffice, 'taxOfficeName'),
      insurer: named(assignment.insurer, 'insurerName'),
      workplace: named(assignment.workplace),
    };
    return { ...row, name: names[by], amountOf: whole };
  });
  return grouped(all, ({ name }) => name).map(([name, own]) => [
    by === 'month' ? formatMonth(name, language) : name,
    own,
  ]);
}

function sumOf(own: readonly Slice[], key: ListedFigure): Money {
  return Money.sum(own.map(({ amountOf }) => amountOf(key)));
}

const COST_COLUMNS = {
  gross: sumColumn('Brutto', 'Gross'),
  provisions: sumColumn('Vorsorge', 'Provision', 9),
  svEmployer: sumColumn('SV DG', 'Firm SV', 11),
  bv: sumColumn('BV', 'BV', 9),
  db: sumColumn('DB', 'DB', 9),
  dz: sumColumn('DZ', 'DZ', 8),
  municipalTax: sumColumn('KommSt', 'Municipal', 9),
  viennaLevy: sumColumn('DGA', 'Vienna', 7),
  employerCost: sumColumn('Kosten', 'Cost'),
};

function costsOf(own: readonly Slice[]): Record<keyof typeof COST_COLUMNS, Money> {
  return mapValues(COST_COLUMNS, (_, key) => sumOf(own, key));
}

export const employeeCosts = defineReport({
  key: 'employee-costs',
  title: wording('Personalkosten', 'Employee costs'),
  description: wording(
    'Vom Brutto zu den Gesamtkosten, nach Person, Monat, Betrieb oder Kostenstelle',
    'From gross pay to total cost, by person, month, establishment or cost centre',
  ),
  ...PAYROLL_LIST,
  parameters: { ...MONTHS, ...BY, ...PEOPLE },
  notes: async () => [BEFORE_ALLOWANCE],
  headings: async (_, { by }) => ({ name: DIMENSIONS[by] }),
  rows: async (context, selection) =>
    (await slices(context, selection, selection.by)).map(([name, own]) => ({
      name,
      ...costsOf(own),
    })),
  columns: { name: textColumn('Name', 'Name', 20), ...COST_COLUMNS },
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

export const profitCentres = defineReport({
  key: 'payroll-cost-centres',
  title: wording('Personalkosten je Kostenstelle', 'Employee costs by cost centre'),
  description: wording(
    'Wie sich die Kosten jeder Person aufteilen',
    'How each person’s cost is shared out',
  ),
  ...PAYROLL_LIST,
  parameters: { ...ONE_MONTH, ...PEOPLE, ...ORIGINAL },
  notes: async () => [BEFORE_ALLOWANCE],
  rows: async (context, { month, ...selection }) =>
    (await slices(context, { ...selection, from: month, to: month }, 'costCentre')).flatMap(
      ([centre, all]) =>
        Array.from(
          Map.groupBy(all, ({ employee }) => employee),
          ([employee, own]) => ({ centre, ...personOf(employee), ...costsOf(own) }),
        ),
    ),
  group: ({ centre }) => centre,
  columns: { person: PERSON_COLUMN, ...COST_COLUMNS },
});
