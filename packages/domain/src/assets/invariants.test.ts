import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays, eachMonth, lastDayOf, monthFrom, monthOf } from '../calendar/index.ts';
import { amountOf } from '../explanation/index.ts';
import { COUNTRIES } from '../identifiers/index.ts';
import { Money } from '../money/index.ts';
import {
  depreciationDueThrough,
  depreciationPlan,
  DISPOSAL_RULES,
  FIRST_YEAR_RULES,
  type AssetFacts,
  type DepreciationPlan,
} from './index.ts';

const cents = (min: number, max: number) =>
  fc.integer({ min, max }).map((value) => Money.of(value).times(1, 100));
const days = (max: number) => fc.integer({ min: 0, max });

const choices = fc.oneof(
  fc.record({
    country: fc.constantFrom(...COUNTRIES),
    method: fc.constantFrom('linear', 'degressive'),
    switchToLinear: fc.boolean(),
    scrapValue: cents(0, 5000),
  }),
  fc.record({
    country: fc.constant('DE'),
    method: fc.constantFrom('linear', 'degressive'),
    investmentDeduction: cents(0, 5000),
    specialPercentByYear: fc.array(fc.constantFrom('0', '2.5', '8'), { maxLength: 5 }),
  }),
  fc.constantFrom<Pick<AssetFacts, 'country' | 'method'> & Partial<AssetFacts>>(
    { country: 'AT', method: 'accelerated-building' },
    { country: 'DE', method: 'electric-vehicle' },
    { country: 'AT', method: 'low-value', cost: Money.of('999.99') },
    { country: 'DE', method: 'pool', cost: Money.of('777.77'), memoValue: Money.zero },
  ),
);

const assets = fc
  .tuple(
    fc.record({
      cost: cents(10_000, 100_000_000),
      lifeYears: fc.constantFrom('0.5', '1', '3', '4.25', '7', '13'),
      firstYearRule: fc.constantFrom(...FIRST_YEAR_RULES),
      disposalRule: fc.constantFrom(...DISPOSAL_RULES),
      memoValue: cents(0, 100),
    }),
    choices,
    days(900),
    days(400),
    fc.option(days(4000)),
  )
  .map(([common, chosen, untilBought, untilUsed, held]): AssetFacts => {
    const acquired = addDays('2025-07-01', untilBought);
    const inService = addDays(acquired, untilUsed);
    const disposal =
      held === null ? undefined : { date: addDays(inService, held), proceeds: Money.zero };
    return { ...common, ...chosen, acquired, inService, disposal };
  });

/** One known year, which is short unless it ends in December. */
const fiscalYears = fc
  .integer({ min: 1, max: 12 })
  .map((month) => [{ start: '2027-01-01', end: lastDayOf(monthFrom(2027, month)) }]);

async function forAllPlans(
  check: (plan: DepreciationPlan, facts: AssetFacts) => void,
): Promise<void> {
  const property = fc.property(assets, fiscalYears, (facts, years) => {
    check(depreciationPlan(facts, years), facts);
  });
  await fc.assert(property, { seed: 20261220, numRuns: 200 });
}

test('each year rolls forward into the next', async () => {
  await forAllPlans(({ years }) => {
    let value = Money.zero;
    for (const year of years) {
      expect(amountOf(year.openingValue)).toEqual(value);
      const gone = [year.depreciation, year.specialDepreciation, year.disposedValue].map(amountOf);
      expect(gone.some((amount) => amount.isNegative())).toBe(false);
      value = value.plus(amountOf(year.addition)).minus(Money.sum(gone));
      expect(amountOf(year.closingValue)).toEqual(value);
    }
  });
});

test('depreciation never passes the floor, and reaches it unless the asset leaves', async () => {
  await forAllPlans(({ years }, facts) => {
    const floor = Money.max(facts.memoValue ?? Money.zero, facts.scrapValue ?? Money.zero);
    const written = Money.sum(
      years.flatMap((year) => [year.depreciation, year.specialDepreciation].map(amountOf)),
    );
    const left = facts.cost.minus(facts.investmentDeduction ?? Money.zero).minus(written);
    expect(facts.disposal ? Money.min(left, floor) : left).toEqual(floor);
  });
});

test('the amounts due never fall and end at the annual amount', async () => {
  await forAllPlans((plan) => {
    for (const year of [...plan.years.slice(0, 2), ...plan.years.slice(-1)]) {
      let posted = Money.zero;
      for (const month of eachMonth(monthOf(year.fiscalYear.start), monthOf(year.fiscalYear.end))) {
        const due = amountOf(depreciationDueThrough(plan, month));
        expect(due.lessThan(posted)).toBe(false);
        posted = due;
      }
      expect(posted).toEqual(amountOf(year.depreciation).plus(amountOf(year.specialDepreciation)));
    }
  });
});
