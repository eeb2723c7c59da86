import { Decimal, Money, type Numeric } from '../../money/index.ts';
import type { YearValues } from '../year/values.ts';

/** The book value, but not below a share of cost that is rounded up to a euro. */
export function proposedAssessedValue(
  year: Pick<YearValues, 'closingCost' | 'closingValue'>,
  floorPercent: Numeric,
): Money {
  const floor = Money.of(year.closingCost).percent(floorPercent).decimal;
  return Money.max(
    Money.of(year.closingValue),
    Money.of(floor.toDecimalPlaces(0, Decimal.ROUND_UP)),
  );
}
