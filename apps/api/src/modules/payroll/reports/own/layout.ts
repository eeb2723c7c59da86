// Which columns an own report shows, and the months that each of them covers.

import { REPORT_SOURCES, STAFF_COLUMNS } from '@kontor/contracts/payroll';
import {
  eachMonth,
  formatDate,
  monthFrom,
  shiftMonth,
  yearOf,
  type Month,
} from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { inEachLanguage, type Wording } from '@kontor/domain/wording';
import type { Stored } from '../../catalogues/store.ts';

export type Definition = Stored<'payroll-report-definitions'>;
export type OwnColumn = Definition['columns'][number];

interface Months {
  readonly from: Month;
  readonly to: Month;
}

export interface ShownColumn extends Months {
  readonly key: string;
  readonly label: Wording;
  readonly type: 'text' | 'date' | 'number' | 'money';
  readonly defined: OwnColumn;
}

const MOST_MONTHS = 36;
const NUMBERS: readonly OwnColumn['source'][] = [
  'wageTypeQuantity',
  'constant',
  'absence',
  'leave',
  'weeklyHours',
  'hourlyRate',
  'svDays',
  'taxDays',
];

const notSpreadable = defineError('column-not-spreadable', () => ({
  de: `Geben Sie die Nummer einer Spalte mit Zahlen an, und höchstens ${MOST_MONTHS} Monate.`,
  en: `Give the number of a column with figures, and at most ${MOST_MONTHS} months.`,
}));

/** `spread` is the number of the one column to show month by month. */
export function layOut(
  { columns }: Definition,
  months: Months,
  spread: string | undefined,
): ShownColumn[] {
  const shown = columns.map((defined, at): ShownColumn => ({
    ...periodOf(defined, months),
    key: `column${at + 1}`,
    label: inEachLanguage(
      (language) => defined.heading ?? REPORT_SOURCES[defined.source][language],
    ),
    type: typeOf(defined),
    defined,
  }));
  if (spread === undefined) return shown;

  const chosen = shown[Number(spread) - 1];
  const each = eachMonth(months.from, months.to);
  if (!chosen || !isFigure(chosen) || each.length > MOST_MONTHS) throw notSpreadable().at('spread');
  return [
    ...each.map((month) => ({
      ...chosen,
      key: month,
      label: inEachLanguage((language) => formatDate(month, language)),
      from: month,
      to: month,
    })),
    { ...chosen, from: months.from, to: months.to },
  ];
}

export function isFigure({ type }: ShownColumn): boolean {
  return type === 'money' || type === 'number';
}

function typeOf({ source }: OwnColumn): ShownColumn['type'] {
  if (source.endsWith('Date')) return 'date';
  if (NUMBERS.includes(source)) return 'number';
  return source in STAFF_COLUMNS || source === 'ownField' ? 'text' : 'money';
}

function periodOf({ period, months }: OwnColumn, { from, to }: Months): Months {
  const whole = (year: number): Months => ({ from: monthFrom(year, 1), to: monthFrom(year, 12) });
  return {
    list: { from, to },
    year: whole(yearOf(to)),
    lastYear: whole(yearOf(to) - 1),
    lastMonths: { from: shiftMonth(to, 1 - months), to },
  }[period];
}
