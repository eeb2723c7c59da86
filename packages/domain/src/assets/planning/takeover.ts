// An asset from other books starts here with what is left of its value and its life.

import type { FiscalYear } from '../../calendar/index.ts';
import { defineError } from '../../errors/index.ts';
import { decimal, Money } from '../../money/index.ts';
import { aboveCost } from './basis.ts';
import type { Takeover } from '../facts.ts';
import type { Terms } from './terms.ts';
import type { Holding } from '../year/holding.ts';

const dateUnfit = defineError('asset-takeover-date-unfit', () => ({
  de: 'Übernommen wird zum ersten Tag eines Wirtschaftsjahres nach dem der Anschaffung. Ändern Sie das Datum.',
  en: 'An asset is taken over on the first day of a fiscal year after that of its acquisition. Change the date.',
}));

/** `planned` is what the plan would have left by then; it stands in for what is not stated. */
export function takeOver(
  { date, bookValue, remainingYears, disposedCost = Money.zero }: Takeover,
  { course }: Terms,
  year: FiscalYear,
  planned: Holding | undefined,
): Holding {
  if (!planned || date !== year.start) throw dateUnfit().at('takenOver');
  if (disposedCost.greaterThan(planned.cost)) throw aboveCost(planned.cost).at('disposedCost');

  const cost = planned.cost.minus(disposedCost);
  const kept = disposedCost.isZero()
    ? planned.value
    : planned.value.times(cost.decimal, planned.cost.decimal);
  const value = bookValue ?? kept;
  if (value.greaterThan(cost)) throw aboveCost(cost).at('openingValue');

  const monthsUsed =
    course && remainingYears !== undefined
      ? course.life.value.minus(decimal(remainingYears).times(12))
      : planned.monthsUsed;
  const departs = !value.equals(planned.value) || !monthsUsed.eq(planned.monthsUsed);
  return { ...planned, cost, value, monthsUsed, unsettled: departs && !course?.isStated };
}

export function checkTakeover({ date }: Takeover, firstYear: FiscalYear): void {
  if (date <= firstYear.end) throw dateUnfit().at('takenOver');
}
