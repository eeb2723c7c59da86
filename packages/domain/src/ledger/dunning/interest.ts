import { addDays, daysBetween, formatDate, type CalendarDate } from '../../calendar/index.ts';
import { given, product, quotient, rounded, sum, type Figure } from '../../explanation/index.ts';
import type { Money } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';

export interface InterestRate {
  /** It lasts until the next one begins. */
  readonly from: CalendarDate;
  /** For a year. */
  readonly percent: string;
}

const DAYS_A_YEAR = given(wording('Tage im Jahr', 'Days in a year'), 365, 'number');

/** Simple interest for each day after `since`, up to and including `until`. The rates ascend. */
export function lateInterest(
  amount: Money,
  since: CalendarDate,
  until: CalendarDate,
  rates: readonly InterestRate[],
): Figure {
  const firstDay = addDays(since, 1);
  const spans = rates.flatMap(({ from, percent }, index) => {
    const next = rates[index + 1];
    const start = from > firstDay ? from : firstDay;
    const end = next && next.from <= until ? addDays(next.from, -1) : until;
    return start <= end ? interestFor(amount, start, end, percent) : [];
  });
  return sum(wording('Verzugszinsen', 'Interest on arrears'), spans);
}

/** The rates that went into an amount of interest, in percent. */
export function ratesIn({ unit, value, operands }: Figure): string[] {
  return unit === 'percent' ? [value.toFixed()] : operands.flatMap(ratesIn);
}

function interestFor(amount: Money, from: CalendarDate, to: CalendarDate, percent: string): Figure {
  const label = wording(
    `Zinsen vom ${formatDate(from, 'de')} bis ${formatDate(to, 'de')}`,
    `Interest from ${formatDate(from, 'en')} to ${formatDate(to, 'en')}`,
  );
  const yearly = product(
    wording('Jahreszinsen mal Tage', "A year's interest times the days"),
    given(wording('Offener Betrag', 'Open amount'), amount),
    given(wording('Zinssatz', 'Interest rate'), percent, 'percent'),
    given(wording('Tage im Verzug', 'Days in arrears'), daysBetween(from, to) + 1, 'number'),
  );
  return rounded(quotient(label, yearly, DAYS_A_YEAR));
}
