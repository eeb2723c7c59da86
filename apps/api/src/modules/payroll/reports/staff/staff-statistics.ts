import {
  EMPLOYEE_GROUP_LABELS,
  employmentIn,
  labels,
  realEmployments,
  termsIn,
} from '@kontor/contracts/payroll';
import { lastDayOf, monthOf } from '@kontor/domain/calendar';
import { Decimal } from '@kontor/domain/money';
import { mapValues, wholeYearsBetween } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter, type Cells, type Column } from '#platform/reports';
import { findEmployees } from '../../employees/records.ts';
import { getEstablishment } from '../../settings/establishment.ts';
import { findSettlements, totalOf } from '../../settlements/stored.ts';
import { figureCells, figureColumns, sumColumn } from '../columns.ts';
import { MONTHS } from '../selection.ts';

const count = (de: string, en: string): Column<Cells> => ({
  label: wording(de, en),
  type: 'integer',
  width: 8,
  total: true,
});
const mean = (de: string, en: string, type: 'number' | 'money' = 'number'): Column<Cells> => ({
  label: wording(de, en),
  type,
  width: 11,
});

const HEAD_COLUMNS = {
  women: count('Frauen', 'Women'),
  men: count('Männer', 'Men'),
  heads: count('Köpfe', 'Heads'),
  entries: count('Eintritte', 'Entries'),
  exits: count('Austritte', 'Exits'),
  age: mean('Ø Alter', 'Mean age'),
  service: mean('Ø Jahre', 'Mean years'),
  gross: sumColumn('Brutto', 'Gross'),
  meanGross: mean('Ø Brutto', 'Mean gross', 'money'),
  cost: sumColumn('Kosten', 'Cost'),
};
const CHARGES = [
  'svEmployee',
  'wageTax',
  'net',
  'svEmployer',
  'bv',
  'db',
  'dz',
  'municipalTax',
  'viennaLevy',
] as const;
const CHARGE_COLUMNS = figureColumns(CHARGES, 10);

export const staffStatistics = defineReport({
  key: 'staff-statistics',
  title: wording('Personalstatistik', 'Staff statistics'),
  description: wording(
    'Köpfe, Ein- und Austritte, Alter und Bezüge je Gruppe',
    'Heads, entries, exits, age and pay by group',
  ),
  section: 'payroll',
  right: 'payroll-all:read',
  parameters: {
    ...MONTHS,
    figures: parameter.choice(
      wording('Werte', 'Figures'),
      labels({ heads: ['Köpfe und Bezüge', 'Heads and pay'], charges: ['Abgaben', 'Charges'] }),
    ),
  },
  headings: async (_context, { figures }) =>
    mapValues<string, unknown, null>(
      figures === 'heads' ? CHARGE_COLUMNS : HEAD_COLUMNS,
      () => null,
    ),
  async rows(context, { from, to }) {
    await getEstablishment(context);
    const within = (date: string | null): boolean =>
      date !== null && from <= monthOf(date) && monthOf(date) <= to;
    const settled = Map.groupBy(
      await findSettlements(context, { standing: true, month: { gte: from, lte: to } }),
      ({ employeeId }) => employeeId,
    );
    const staff = (await findEmployees(context))
      .map((person) => ({
        ...employmentIn({ ...person, employments: realEmployments(person) }, to),
        ...person,
      }))
      .filter(
        ({ entryDate, exitDate }) => monthOf(entryDate) <= to && monthOf(exitDate ?? to) >= from,
      );

    return Array.from(
      Map.groupBy(staff, (each) => termsIn(each, to).group),
      ([group, people]): Cells => {
        const settlements = people.flatMap(({ id }) => settled.get(id) ?? []);
        const howMany = (is: (each: (typeof people)[number]) => boolean): number =>
          people.filter(is).length;
        const years = (since: (each: (typeof people)[number]) => string): string =>
          Decimal.sum(...people.map((each) => wholeYearsBetween(since(each), lastDayOf(to))))
            .dividedBy(people.length)
            .toFixed(1);
        const gross = totalOf(settlements, 'gross');
        return {
          group: EMPLOYEE_GROUP_LABELS[group][context.language],
          women: howMany(({ sex }) => sex === 'female'),
          men: howMany(({ sex }) => sex === 'male'),
          heads: people.length,
          entries: howMany(({ entryDate }) => within(entryDate)),
          exits: howMany(({ exitDate }) => within(exitDate)),
          age: years(({ birthDate }) => birthDate),
          service: years((each) => each.seniorityDate ?? each.entryDate),
          gross,
          meanGross: gross.times(1, people.length),
          ...figureCells(CHARGES, settlements),
          cost: totalOf(settlements, 'employerCost'),
        };
      },
    );
  },
  columns: {
    group: { label: wording('Gruppe', 'Group'), type: 'text' },
    ...HEAD_COLUMNS,
    ...CHARGE_COLUMNS,
  },
});
