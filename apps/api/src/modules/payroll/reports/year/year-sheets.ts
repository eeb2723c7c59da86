// The annual wage account and the establishment totals: the same rows, a column for each month.

import { FIGURE_LABELS, labels, LISTED_FIGURES } from '@kontor/contracts/payroll';
import { yearOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { mapValues, SCHEMES } from '@kontor/domain/payroll';
import { wording, type Language } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { defineReport, parameter, type Report } from '#platform/reports';
import { loadCatalogue, numbered } from '../../catalogues/store.ts';
import {
  ownPayout,
  totalOf,
  type ResultLine,
  type StoredSettlement,
} from '../../settlements/stored.ts';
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

type Measure = readonly [label: string, of: (settlements: readonly StoredSettlement[]) => Money];

const NOTE = wording(
  'Aufgerollte Monate stehen mit ihren neuen Werten. Die Aufrollungsdifferenz ist daher in der Auszahlung nicht noch einmal enthalten.',
  'Recalculated months show their new figures, so the payout does not contain the recalculation difference once more.',
);

const OPTIONS = {
  ...YEAR_THROUGH,
  ...PEOPLE,
  lines: parameter.choice(
    wording('Bezüge nach', 'Pay by'),
    labels({
      wageType: ['Lohnart', 'Wage type'],
      wageGroup: ['Lohngruppe', 'Wage group'],
      scheme: ['Schema', 'Scheme'],
    }),
  ),
  empty: parameter.flag(wording('Leere Zeilen', 'Empty rows')),
  ...ORIGINAL,
};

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
    notes: async () => [NOTE],
    async rows(context, { lines, empty, ...selection }) {
      const rows = await select(context, { ...selection, from: januaryOf(selection.to) });
      const groups = numbered(await loadCatalogue(context, 'wage-groups'));
      const nameOfLine = ({ wageType: { key, name, wageGroup, scheme } }: ResultLine): string =>
        ({
          wageType: `${/^[a-z]/.test(key) ? '' : key} ${name[context.language]}`,
          wageGroup: `${wageGroup} ${groups.get(wageGroup)?.name ?? name[context.language]}`,
          scheme: SCHEMES[scheme].label[context.language],
        })[lines].trim();
      return (await sheetsOf(rows, context)).flatMap(([sheet, own]) => {
        const settlements = settlementsOf(own);
        const ofMonth = Map.groupBy(settlements, ({ month }) => month);
        return measuresOf(settlements, nameOfLine, context.language).flatMap(([label, of]) => {
          const months = monthCells(yearOf(selection.to), (month) => of(ofMonth.get(month) ?? []));
          const cells = mapValues(months, (amount) => (amount.isZero() ? null : amount));
          return empty || Object.values(cells).some(Boolean)
            ? { sheet, label, ...cells, total: Money.sum(Object.values(months)) }
            : [];
        });
      });
    },
    group: ({ sheet }) => sheet,
    columns: {
      label: textColumn('Wert', 'Figure', 19),
      ...monthColumns({ type: 'money', width: 9 }),
      total: moneyColumn('Summe', 'Total', 10),
    },
  });
}

function measuresOf(
  all: readonly StoredSettlement[],
  nameOfLine: (line: ResultLine) => string,
  language: Language,
): Measure[] {
  const linesOf = (settlements: readonly StoredSettlement[]): ResultLine[] =>
    settlements.flatMap(({ result }) => result.lines);
  return [
    ...grouped(linesOf(all), nameOfLine).map(([name]): Measure => [
      name,
      (settlements) =>
        Money.sum(
          linesOf(settlements)
            .filter((line) => nameOfLine(line) === name)
            .map(({ amount }) => Money.of(amount)),
        ),
    ]),
    ...LISTED_FIGURES.map((key): Measure => [
      FIGURE_LABELS[key][language],
      (settlements) => (key === 'payout' ? ownPayout(settlements) : totalOf(settlements, key)),
    ]),
    [
      wording('Abrechnungen', 'Settlements')[language],
      (settlements) => Money.of(settlements.length),
    ],
    [
      wording('Davon aufgerollt', 'Of those, recalculated')[language],
      (settlements) => Money.of(settlements.filter(({ recalculatedIn }) => recalculatedIn).length),
    ],
  ];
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
