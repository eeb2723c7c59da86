// From an asset's facts and movements to its plan. The facts become terms; each fiscal year then
// rolls forward from the one before, until nothing is left to happen.

import { addDays, type CalendarDate, type FiscalYear } from '../../calendar/index.ts';
import { attempt, defineError, KontorError } from '../../errors/index.ts';
import { difference, given, type Figure } from '../../explanation/index.ts';
import { formatMoney, Money } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { checkMovements } from './check-movements.ts';
import type { AssetFacts } from '../facts.ts';
import { fiscalYearOn } from '../fiscal-years.ts';
import { mirroredFacts, mirroredYear } from './mirror.ts';
import { DISPOSALS, type Movement } from '../movements.ts';
import { checkTakeover, takeOver } from './takeover.ts';
import { termsOf, type Terms } from './terms.ts';
import type { Holding } from '../year/holding.ts';
import type { PlanYear } from '../year/lines.ts';
import { rollYear } from '../year/roll.ts';

export interface DepreciationPlan {
  /** Without gaps, from the acquisition or takeover to the last change. */
  readonly years: readonly PlanYear[];
  readonly disposal?: PlannedDisposal;
}

interface PlannedDisposal {
  readonly date: CalendarDate;
  readonly bookValue: Figure;
  /** A gain is positive, a loss negative. */
  readonly result: Figure;
}

const writeUpTooHigh = defineError('asset-write-up-too-high', (limit: Money) => ({
  de: `Zuschreiben lässt sich nur bis zu dem Buchwert, der ohne Abwertungen bestünde: am Jahresende ${formatMoney(limit, 'de')}. Verringern Sie den Betrag.`,
  en: `A write-up may reach only the book value that the plan has without write-downs: ${formatMoney(limit, 'en')} at the year's end. Lower the amount.`,
}));

/** `fiscalYears` are those that are known; twelve-month years continue them before and after. */
export function depreciationPlan(
  facts: AssetFacts,
  fiscalYears: readonly FiscalYear[],
): DepreciationPlan {
  const isGrant = facts.assetClass === 'grant' && facts.cost.isNegative();
  const years = isGrant
    ? planYears(mirroredFacts(facts), fiscalYears).map(mirroredYear)
    : planYears(facts, fiscalYears);

  const line = years.at(-1)?.lines.find(({ kind }) => kind === 'disposal');
  if (!line) return { years };
  const result = difference(
    wording('Gewinn oder Verlust aus dem Abgang', 'Gain or loss on disposal'),
    given(wording('Erlös', 'Proceeds'), line.proceeds ?? Money.zero),
    line.figure,
  );
  return { years, disposal: { date: line.date, bookValue: line.figure, result } };
}

/** Why the law refuses the method to this asset, whatever its life turns out to be. */
export function methodRefusal(
  facts: AssetFacts,
  fiscalYears: readonly FiscalYear[],
): KontorError | undefined {
  const firstYear = fiscalYearOn(fiscalYears, facts.acquired);
  const terms = attempt(() => termsOf(facts, firstYear));
  return terms instanceof KontorError && terms.path[0] === 'method' ? terms : undefined;
}

/** Refuses a write-up that does more than undo write-downs (§ 253 Abs. 5 HGB, § 208 UGB). */
export function checkWriteUps(facts: AssetFacts, fiscalYears: readonly FiscalYear[]): void {
  const { movements = [], takeover } = facts;
  const writeUps = movements.filter(({ kind }) => kind === 'write-up');
  if (writeUps.length === 0) return;

  const undisturbed = {
    ...facts,
    takeover: takeover && { ...takeover, bookValue: undefined },
    specialPercentByYear: undefined,
    movements: movements.filter(({ kind }) => !/write-up|unscheduled|manual/.test(kind)),
  };
  const [actual, plain] = [facts, undisturbed].map((one) => depreciationPlan(one, fiscalYears));
  for (const { date } of writeUps) {
    const valueIn = (plan?: DepreciationPlan): Money =>
      Money.of(plan?.years.findLast((y) => y.fiscalYear.start <= date)?.closingValue.value ?? 0);
    if (valueIn(actual).abs().greaterThan(valueIn(plain).abs())) {
      throw writeUpTooHigh(valueIn(plain)).at('amount');
    }
  }
}

function planYears(facts: AssetFacts, fiscalYears: readonly FiscalYear[]): PlanYear[] {
  const firstYear = fiscalYearOn(fiscalYears, facts.acquired);
  if (facts.takeover) checkTakeover(facts.takeover, firstYear);
  const versions = (facts.earlier ?? []).map(({ until, ...earlier }) => ({
    until,
    terms: termsOf({ ...facts, ...earlier }, firstYear),
  }));
  const current = termsOf(facts, firstYear);
  const movements = movementsOf(facts, current, fiscalYears);
  const lastMovement = movements.at(-1)?.date ?? facts.acquired;
  const begins = facts.takeover?.date ?? firstYear.start;

  const years: PlanYear[] = [];
  let holding: Holding | undefined;
  let before: Terms | undefined;
  for (let year = firstYear; ; year = fiscalYearOn(fiscalYears, addDays(year.end, 1))) {
    const { start, end } = year;
    const terms = versions.find(({ until }) => end <= until)?.terms ?? current;
    if (holding && before !== terms) holding = revised(holding, terms);
    if (facts.takeover && start <= begins && begins <= end) {
      holding = takeOver(facts.takeover, terms, year, holding);
    }
    const own = movements.filter(({ date }) => start <= date && date <= end);
    const rolled = rollYear(terms, year, holding, own);
    holding = rolled.holding;
    before = terms;
    if (end < begins) continue;

    years.push(rolled.year);
    if (own.some(({ kind }) => kind === 'disposal')) return years;
    const depreciates = current.course && holding.value.decimal.gt(current.floor.value);
    if (!depreciates && lastMovement <= end) return years;
  }
}

/** A new life or method applies to the book value that the old one has left. */
function revised(holding: Holding, { course }: Terms): Holding {
  return { ...holding, respread: undefined, unsettled: holding.age > 0 && !course?.isStated };
}

function movementsOf(
  facts: AssetFacts,
  { course }: Terms,
  fiscalYears: readonly FiscalYear[],
): Movement[] {
  const { disposal, movements = [] } = facts;
  const all: readonly Movement[] = disposal
    ? [...movements, { kind: 'disposal', amount: Money.zero, ...disposal }]
    : movements;
  checkMovements(facts, all, fiscalYears);

  // For tax, a piece that leaves does not diminish the pool (§ 6 Abs. 2a EStG).
  const staysInPool = course && facts.method === 'pool' && facts.book !== 'commercial';
  let poolEnd = fiscalYearOn(fiscalYears, facts.acquired).end;
  for (let months = 12; staysInPool && course.life.value.gt(months); months += 12) {
    poolEnd = fiscalYearOn(fiscalYears, addDays(poolEnd, 1)).end;
  }
  return all
    .toSorted((a, b) => a.date.localeCompare(b.date))
    .map((movement) =>
      staysInPool && DISPOSALS.includes(movement.kind) && movement.date < poolEnd
        ? { ...movement, date: poolEnd, happened: movement.date, depreciation: undefined }
        : movement,
    );
}
