// How much of a year's depreciation a fiscal year takes. Shares and lives are counted in months.

import {
  addMonths,
  dayOf,
  daysBetween,
  monthsBetween,
  type CalendarDate,
  type FiscalYear,
} from '../../calendar/index.ts';
import { byRule, given, product, quotient, type Figure } from '../../explanation/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import type { DisposalRule, FirstYearRule } from '../facts.ts';

export interface YearRules {
  readonly firstYear: FirstYearRule;
  /** Matters only in a short fiscal year. */
  readonly laterYears: FirstYearRule;
  readonly disposal: DisposalRule;
}

export const MONTHS_A_YEAR = given(
  wording('Monate eines Jahres', 'Months in a year'),
  12,
  'number',
);

const MONTHS_OF_USE = wording('Monate der Nutzung', 'Months of use');

/** The months that count for use from one day to another, both included. */
export function monthsCounted(
  rule: FirstYearRule | DisposalRule,
  year: FiscalYear,
  from: CalendarDate,
  to: CalendarDate,
): Figure {
  switch (rule) {
    case 'monthly':
      return given(MONTHS_OF_USE, monthsUsed(from, to), 'number');
    case 'half-year':
      return addMonths(from, 6) <= to
        ? ruled(
            12,
            wording(
              'Monate: mehr als sechs Monate genutzt, daher ein ganzes Jahr',
              'Months: used for more than six months, so a full year',
            ),
          )
        : ruled(
            6,
            wording(
              'Monate: höchstens sechs Monate genutzt, daher ein halbes Jahr',
              'Months: used for six months or less, so half a year',
            ),
          );
    case 'full-year':
      return ruled(12, wording('Monate: stets ein ganzes Jahr', 'Months: always a full year'));
    case 'half':
      return ruled(6, wording('Monate: stets ein halbes Jahr', 'Months: always half a year'));
    case 'none':
      return ruled(
        0,
        wording('Monate: keine AfA im Abgangsjahr', 'Months: none in the year of disposal'),
      );
    case 'daily':
      return byDays(year, from, to);
  }
}

/** Calendar months touched. A disposal on the first of a month ends use with the month before. */
export function monthsUsed(from: CalendarDate, to: CalendarDate): number {
  return monthsBetween(from, to) + (dayOf(to) === 1 ? 0 : 1);
}

function ruled(months: number, reason: Wording): Figure {
  return byRule(given(reason, months, 'number'));
}

function byDays({ start, end }: FiscalYear, from: CalendarDate, to: CalendarDate): Figure {
  const used = given(
    wording('Tage der Nutzung', 'Days of use'),
    daysBetween(from, to) + 1,
    'number',
  );
  const days = given(
    wording('Tage des Wirtschaftsjahres', 'Days of the fiscal year'),
    daysBetween(start, end) + 1,
    'number',
  );
  const months = given(
    wording('Monate des Wirtschaftsjahres', 'Months of the fiscal year'),
    monthsUsed(start, end),
    'number',
  );
  return product(
    MONTHS_OF_USE,
    quotient(wording('Anteil am Jahr', 'Share of the year'), used, days),
    months,
  );
}
