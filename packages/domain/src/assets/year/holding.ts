// What is held of an asset at one moment of its plan. Each movement gives a new holding.

import type { CalendarDate } from '../../calendar/index.ts';
import { difference, given, type Figure } from '../../explanation/index.ts';
import { decimal, Money, type Decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import type { Terms } from '../planning/terms.ts';

/** Value that has come in during the year and does not depreciate for all of it. */
export interface Arrival {
  readonly value: Money;
  readonly date: CalendarDate;
  readonly start: CalendarDate;
}

export interface Holding {
  readonly cost: Money;
  /** The investment deduction by which `cost` falls short of what was paid. */
  readonly deduction: Money;
  readonly value: Money;
  /** The fiscal years that have depreciated so far. */
  readonly age: number;
  readonly monthsUsed: Decimal;
  readonly arrivals: readonly Arrival[];
  /** Once the book value has been spread over the remaining life, this replaces the method. */
  readonly respread?: Figure | undefined;
  /** A movement has made the annual amount unfit for the book value. */
  readonly unsettled?: boolean;
}

export const NOTHING: Holding = {
  cost: Money.zero,
  deduction: Money.zero,
  value: Money.zero,
  age: 0,
  monthsUsed: decimal(0),
  arrivals: [],
};

export const BOOK_VALUE = wording('Buchwert', 'Book value');

const REMAINING_LIFE = wording('Restnutzungsdauer in Monaten', 'Remaining life in months');
const USED = wording('Verbrauchte Monate', 'Months used up');
const LEFT = wording('Noch abschreibbar', 'Left to depreciate');

/** In months. */
export function remainingLife({ course }: Terms, { monthsUsed }: Holding): Figure {
  if (!course || course.life.value.lte(monthsUsed)) return given(REMAINING_LIFE, 0, 'number');
  return difference(REMAINING_LIFE, course.life, given(USED, monthsUsed, 'number'));
}

export function leftToDepreciate({ floor }: Terms, { value }: Holding): Figure {
  if (value.decimal.lte(floor.value)) return given(LEFT, 0);
  return difference(LEFT, given(BOOK_VALUE, value), floor);
}
