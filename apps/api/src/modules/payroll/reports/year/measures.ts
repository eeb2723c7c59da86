// The rows of a wage account: its lines, its figures, and what is counted.

import { FIGURE_LABELS, labels, LISTED_FIGURES } from '@kontor/contracts/payroll';
import { Money } from '@kontor/domain/money';
import { SCHEMES } from '@kontor/domain/payroll';
import { wording, type Language } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { loadCarries } from '../../recalculation/carries.ts';
import { loadSetup, type Setup } from '../../settings/setup.ts';
import {
  ownPayout,
  totalOf,
  type ResultLine,
  type StoredSettlement,
} from '../../settlements/stored.ts';
import { averageOfLines } from '../../worksheets/history.ts';
import { grouped } from '../selection.ts';

export const LINE_GROUPINGS = labels({
  wageType: ['Lohnart', 'Wage type'],
  wageGroup: ['Lohngruppe', 'Wage group'],
  scheme: ['Schema', 'Scheme'],
});

export const RECALCULATION_NOTE = wording(
  'Aufgerollte Monate stehen mit ihren neuen Werten. Die Aufrollungsdifferenz ist daher in der Auszahlung nicht noch einmal enthalten.',
  'Recalculated months show their new figures, so the payout does not contain the recalculation difference once more.',
);

const COUNTS = labels({
  settlements: ['Abrechnungen', 'Settlements'],
  recalculations: ['Aufrollungen', 'Recalculations'],
  viennaLevy: ['Personen mit DGA', 'With the Vienna levy'],
  amount: ['Betrag', 'amount'],
  quantity: ['Menge', 'quantity'],
});

export interface Measure {
  readonly label: string;
  readonly of: (settlements: readonly StoredSettlement[]) => Money;
  /** Days and heads. */
  readonly isCount?: boolean;
  /** Its cells lead to the payslips. */
  readonly isLinked?: boolean;
}

interface Options {
  readonly lines: keyof typeof LINE_GROUPINGS;
  readonly averages: boolean;
  readonly original?: boolean;
}

/** The answer gives the measures for the settlements of one sheet, which lie in the year. */
export async function loadMeasures(
  context: Context,
  year: number,
  { lines, averages, original }: Options,
): Promise<(all: readonly StoredSettlement[]) => Measure[]> {
  const { language } = context;
  const setup = await loadSetup(context);
  const carries = original ? [] : await loadCarries(context, { month: { startsWith: `${year}-` } });
  const recalculations = Map.groupBy(carries, ({ employeeId, month }) => employeeId + month);
  const nameOfLine = ({ wageType: { key, name, wageGroup, scheme } }: ResultLine): string =>
    ({
      wageType: `${/^[a-z]/.test(key) ? '' : key} ${name[language]}`,
      wageGroup: `${wageGroup} ${setup.wageGroups.get(wageGroup)?.name ?? name[language]}`,
      scheme: SCHEMES[scheme].label[language],
    })[lines].trim();
  const count = (
    key: keyof typeof COUNTS,
    howMany: (settlements: readonly StoredSettlement[]) => number,
  ): Measure => ({
    label: COUNTS[key][language],
    of: (settlements) => Money.of(howMany(settlements)),
    isCount: true,
    isLinked: key === 'recalculations',
  });

  return (all) => [
    ...grouped(linesOf(all), nameOfLine).map(([label]): Measure => ({
      label,
      of: (settlements) =>
        Money.sum(
          linesOf(settlements)
            .filter((line) => nameOfLine(line) === label)
            .map(({ amount }) => Money.of(amount)),
        ),
    })),
    ...LISTED_FIGURES.map((key): Measure => ({
      label: FIGURE_LABELS[key][language],
      of: (settlements) => (key === 'payout' ? ownPayout(settlements) : totalOf(settlements, key)),
      isCount: key.endsWith('Days'),
      isLinked: key === 'gross' || key === 'payout',
    })),
    ...(averages ? averageMeasures(setup, language) : []),
    ...(all.some(({ employeeId }) => employeeId !== all[0]?.employeeId)
      ? [
          count('settlements', (settlements) => settlements.length),
          count(
            'viennaLevy',
            (settlements) =>
              settlements.filter((each) => !totalOf([each], 'viennaLevy').isZero()).length,
          ),
        ]
      : []),
    count('recalculations', (settlements) => {
      const months = new Set(settlements.map(({ employeeId, month }) => employeeId + month));
      return [...months].flatMap((key) => recalculations.get(key) ?? []).length;
    }),
  ];
}

function averageMeasures(setup: Setup, language: Language): Measure[] {
  return [...setup.averages.values()].flatMap(({ number, name }) =>
    (['amount', 'quantity'] as const).map((part) => ({
      label: `Ø ${name}, ${COUNTS[part][language]}`,
      of: (settlements) => Money.round(averageOfLines(setup, number, linesOf(settlements))[part]),
    })),
  );
}

function linesOf(settlements: readonly StoredSettlement[]): ResultLine[] {
  return settlements.flatMap(({ result }) => result.lines);
}
