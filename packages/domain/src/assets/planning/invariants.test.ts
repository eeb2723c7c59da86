import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays, eachMonth, lastDayOf, monthFrom, monthOf } from '../../calendar/index.ts';
import { attempt, KontorError } from '../../errors/index.ts';
import { COUNTRIES } from '../../identifiers/index.ts';
import { Money } from '../../money/index.ts';
import {
  depreciationDue,
  depreciationPlan,
  DISPOSAL_RULES,
  duePostings,
  FIRST_YEAR_RULES,
  fiscalYearOn,
  MOVEMENT_KINDS,
  ROUNDINGS,
  valuesOf,
  type AssetFacts,
  type Movement,
  type YearValues,
} from '../index.ts';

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
    { country: 'AT', method: 'stepped', steps: '2 x 30; 4 x 10' },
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
      rounding: fc.constantFrom(...ROUNDINGS),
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

const wishes = fc.array(
  fc.record({
    kind: fc.constantFrom(...MOVEMENT_KINDS),
    after: days(1500),
    percent: fc.integer({ min: 1, max: 40 }),
    atStart: fc.boolean(),
  }),
  { maxLength: 6 },
);

const of = (amount: string) => Money.of(amount);

/** Each wished movement is kept unless the plan refuses it. */
async function forAllPlans(check: (years: YearValues[], facts: AssetFacts) => void): Promise<void> {
  let kept = 0;
  const property = fc.property(assets, fiscalYears, wishes, (bare, known, wished) => {
    let facts = bare;
    for (const { kind, after, percent, atStart } of wished) {
      const day = addDays(bare.acquired, after);
      const year = fiscalYearOn(known, day);
      const isAtAnEnd = kind === 'unscheduled' || kind === 'write-up';
      const date = isAtAnEnd ? year[atStart ? 'start' : 'end'] : day;
      const movement: Movement = { kind, date, amount: bare.cost.percent(percent) };
      const tried = { ...facts, movements: [...(facts.movements ?? []), movement] };
      if (attempt(() => depreciationPlan(tried, known)) instanceof KontorError) continue;
      facts = tried;
      kept++;
    }
    check(depreciationPlan(facts, known).years.map(valuesOf), facts);
  });
  await fc.assert(property, { seed: 20261220, numRuns: 150 });
  expect(kept).toBeGreaterThan(150);
}

test("each year's opening values and movements roll forward to its closing values", async () => {
  await forAllPlans((years) => {
    let [cost, value] = [Money.zero, Money.zero];
    for (const year of years) {
      expect([of(year.openingCost), of(year.openingValue)]).toEqual([cost, value]);
      cost = Money.sum([cost, of(year.additions), of(year.transfers)]).minus(of(year.disposedCost));
      value = Money.sum([value, of(year.additions), of(year.transferredValue), of(year.writeUp)])
        .minus(of(year.charge))
        .minus(of(year.disposedValue));
      expect([of(year.closingCost), of(year.closingValue)]).toEqual([cost, value]);
      expect(value.isNegative() || value.greaterThan(cost)).toBe(false);
      expect(of(year.disposedValue).isNegative()).toBe(false);
    }
  });
});

test('planned depreciation never passes the floor, and reaches it unless the asset leaves', async () => {
  await forAllPlans((years, facts) => {
    const floor = Money.max(facts.memoValue ?? Money.zero, facts.scrapValue ?? Money.zero);
    let value = Money.zero;
    for (const { kind, valueChange } of years.flatMap(({ lines }) => lines)) {
      value = value.plus(of(valueChange));
      if (!/depreciation|special/.test(kind)) continue;
      expect(of(valueChange).isNegative()).toBe(true);
      expect(value.lessThan(floor)).toBe(false);
    }
    expect(value.greaterThan(floor)).toBe(false);
  });
});

test('the amounts due never fall and end at the annual amount', async () => {
  await forAllPlans((years, { rounding }) => {
    for (const year of [...years.slice(0, 4), ...years.slice(-1)]) {
      let posted = Money.zero;
      for (const month of eachMonth(monthOf(year.start), monthOf(year.end))) {
        const due = Money.of(depreciationDue(year, month, rounding).value);
        expect(due.lessThan(posted)).toBe(false);
        posted = due;
      }
      expect(posted).toEqual(of(year.charge));
    }
  });
});

test('posted indirectly, the ledger holds the cost and the depreciation of the schedule', async () => {
  const accounts = {
    account: 'cost',
    accumulatedAccount: 'accumulated',
    expenseAccount: 'expense',
    specialAccount: null,
    unscheduledAccount: null,
    gainValueAccount: 'gain',
    lossValueAccount: 'loss',
    writeUpAccount: 'income',
    rounding: 'cent',
  } as const;
  await forAllPlans((years) => {
    const ledger = new Map<string | null, Money>();
    const post = (account: string | null, amount: Money) =>
      ledger.set(account, amount.plus(ledger.get(account) ?? Money.zero));
    for (const year of years) {
      const received = year.lines.filter(({ kind }) => kind === 'transfer-in');
      post(
        'cost',
        Money.sum([of(year.additions), ...received.map((line) => of(line.valueChange))]),
      );
      post('accumulated', Money.zero);
      for (const posting of duePostings(year, monthOf(year.end), accounts, () => undefined)) {
        post(posting.debitAccount, Money.of(posting.due.value));
        post(posting.creditAccount, Money.of(posting.due.value).negated());
      }
      expect(ledger.get('cost')).toEqual(of(year.closingCost));
      expect(ledger.get('accumulated')).toEqual(of(year.closingValue).minus(of(year.closingCost)));
    }
  });
});
