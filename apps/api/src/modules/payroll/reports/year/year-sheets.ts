// The annual wage account and the establishment totals: the same rows, a column for each month.

import type { Link } from '@kontor/contracts/endpoint';
import { yearOf, type Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { mapValues } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { defineReport, parameter, type Column, type Report } from '#platform/reports';
import type { StoredSettlement } from '../../settlements/stored.ts';
import { moneyColumn, monthCells, monthColumns, textColumn } from '../columns.ts';
import {
  grouped,
  januaryOf,
  loadEstablishmentNames,
  ORIGINAL,
  PAYROLL_LIST,
  PEOPLE,
  personOf,
  select,
  settlementsOf,
  YEAR_THROUGH,
  type Selected,
} from '../selection.ts';
import { LINE_GROUPINGS, loadMeasures, RECALCULATION_NOTE } from './measures.ts';

const OPTIONS = {
  ...YEAR_THROUGH,
  ...PEOPLE,
  lines: parameter.choice(wording('Bezüge nach', 'Pay by'), LINE_GROUPINGS),
  averages: parameter.flag(wording('Durchschnitte', 'Averages')),
  empty: parameter.flag(wording('Leere Zeilen', 'Empty rows')),
  ...ORIGINAL,
};

const MONTH_COLUMNS = mapValues(
  monthColumns({ type: 'money', width: 9 }),
  (column, key): Column<{ links: Partial<Record<typeof key, Link>> }> => ({
    ...column,
    link: ({ links }) => links[key],
  }),
);

function yearSheet(
  head: Pick<Report, 'key' | 'title' | 'description'>,
  sheetsOf: (
    rows: readonly Selected[],
    context: Context,
  ) => Promise<[string, readonly Selected[]][]>,
): Report {
  return defineReport({
    ...head,
    ...PAYROLL_LIST,
    parameters: OPTIONS,
    notes: async () => [RECALCULATION_NOTE],
    async rows(context, options) {
      const year = yearOf(options.to);
      const rows = await select(context, { ...options, from: januaryOf(options.to) });
      const measuresOf = await loadMeasures(context, year, options);
      return (await sheetsOf(rows, context)).flatMap(([sheet, own]) => {
        const settlements = settlementsOf(own);
        const ofMonth = Map.groupBy(settlements, ({ month }) => month);
        const settledIn = (month: Month): StoredSettlement[] => ofMonth.get(month) ?? [];
        const links = monthCells(year, (month) => linkTo(settledIn(month)));
        return measuresOf(settlements).flatMap(({ label, of, isLinked }) => {
          const months = monthCells(year, (month) => of(settledIn(month)));
          const cells = mapValues(months, (amount) => (amount.isZero() ? null : amount));
          if (!options.empty && !Object.values(cells).some(Boolean)) return [];
          return {
            sheet,
            label,
            ...cells,
            total: Money.sum(Object.values(months)),
            links: mapValues(links, (link, key) => (isLinked && cells[key] ? link : undefined)),
          };
        });
      });
    },
    group: ({ sheet }) => sheet,
    columns: {
      label: textColumn('Wert', 'Figure', 19),
      ...MONTH_COLUMNS,
      total: moneyColumn('Summe', 'Total', 10),
    },
  });
}

/** A payslip, or the journal of a month that has several. */
function linkTo([first, second]: readonly StoredSettlement[]): Link | undefined {
  if (second) return { target: 'report', key: 'wage-journal', parameters: { month: second.month } };
  return first && { target: 'settlement', key: first.id };
}

export const annualWageAccount = yearSheet(
  {
    key: 'annual-wage-account',
    title: wording('Jahreslohnkonto', 'Annual wage account'),
    description: wording(
      'Alle Bezüge, Grundlagen und Abgaben einer Person nach Monaten',
      'All pay, bases and charges of a person by month',
    ),
  },
  async (rows) =>
    grouped(rows, ({ employee }) =>
      [personOf(employee).person, employee.svNumber, employee.street, employee.town]
        .filter(Boolean)
        .join(' · '),
    ),
);

export const establishmentTotals = yearSheet(
  {
    key: 'establishment-totals',
    title: wording('Betriebssummen', 'Establishment totals'),
    description: wording(
      'Die Lohnkonten, je Betrieb und insgesamt summiert',
      'The wage accounts, summed by establishment and in all',
    ),
  },
  async (rows, context) => {
    const named = await loadEstablishmentNames(context);
    const each = grouped(rows, ({ settlement }) =>
      named(settlement.input.assignment.establishment),
    );
    return each.length > 1
      ? [[wording('Gesamt', 'In all')[context.language], rows], ...each]
      : each;
  },
);
