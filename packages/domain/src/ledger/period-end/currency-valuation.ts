// Money, receivables and payables in foreign currency at the rate of the balance-sheet date.

import { addMonths, type CalendarDate } from '../../calendar/index.ts';
import type { Country } from '../../identifiers/index.ts';
import { Money } from '../../money/index.ts';
import { toEuros } from '../currency.ts';

/** Amounts are debit positive. */
export interface Holding {
  readonly foreignAmount: Money;
  readonly bookValue: Money;
  readonly dueDate: CalendarDate | null;
}

export interface Valuation {
  readonly valueAtRate: Money;
  /** What the books take up: a gain is positive. */
  readonly adjustment: Money;
}

/**
 * A loss always counts. A gain that is not realised counts in Germany if the remaining term is
 * a year or less (§ 256a HGB), and never in Austria (§ 201 Abs. 2 Z 4 UGB).
 */
export function valueHolding(
  { foreignAmount, bookValue, dueDate }: Holding,
  closing: { country: Country; date: CalendarDate; rate: string },
): Valuation {
  const valueAtRate = toEuros(foreignAmount, closing.rate);
  const difference = valueAtRate.minus(bookValue);
  const isShortTerm = dueDate === null || dueDate <= addMonths(closing.date, 12);
  const takesGain = closing.country === 'DE' && isShortTerm;
  return { valueAtRate, adjustment: takesGain ? difference : Money.min(difference, Money.zero) };
}
