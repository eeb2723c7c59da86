// The planned depreciation of a holding in one fiscal year, or up to a day within it.

import { monthOf, type CalendarDate, type FiscalYear } from '../../calendar/index.ts';
import {
  byRule,
  cite,
  difference,
  given,
  least,
  product,
  quotient,
  sum,
  type Figure,
} from '../../explanation/index.ts';
import { Decimal, Money } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { inCents, lessScrap, toWholeEuros } from '../planning/basis.ts';
import { ANNUAL_AMOUNT } from '../methods/schedule.ts';
import type { Course, Terms } from '../planning/terms.ts';
import {
  BOOK_VALUE,
  leftToDepreciate,
  remainingLife,
  type Arrival,
  type Holding,
} from './holding.ts';
import type { Accrual } from './lines.ts';
import { MONTHS_A_YEAR, monthsCounted, monthsUsed } from './share.ts';

export interface Situation {
  readonly terms: Terms;
  readonly year: FiscalYear;
  readonly holding: Holding;
  /** The day on which the holding, or a part of it, leaves. */
  readonly leaves?: CalendarDate | undefined;
}

export interface Planned {
  readonly amount: Figure;
  readonly annual: Figure;
  /** Of the life. Missing in a year that does not count towards it. */
  readonly months?: Figure;
  readonly respread?: Figure | undefined;
  /** The parts of the amount that fall due only from their arrival. */
  readonly arrived: readonly { readonly date: CalendarDate; readonly amount: Money }[];
}

export const DEPRECIATION = wording('AfA des Jahres', 'Depreciation of the year');
export const SPECIAL = wording('Sonder-AfA', 'Special depreciation');

const NO_ANNUAL = given(ANNUAL_AMOUNT, 0);
const COST = wording('Anschaffungskosten', 'Cost');
const LATER_COST = wording('Zugang im Jahr', 'Added during the year');
const REST = wording('AfA des letzten Jahres: der Rest', 'Depreciation of the last year: the rest');
const EVEN = wording(
  'Jahres-AfA, linear auf die Restnutzungsdauer',
  'Annual depreciation, linear over the remaining life',
);

export function plannedDepreciation(situation: Situation): Planned {
  const { terms, year, holding, leaves } = situation;
  const { course } = terms;
  if (!course) return idle(wording('Keine planmäßige AfA', 'No planned depreciation'));
  if ((leaves ?? year.end) < course.start) {
    return idle(wording('Noch nicht in Betrieb', 'Not yet in service'));
  }

  const months = lifeUsed(situation, course);
  const left = leftToDepreciate(terms, holding);
  if (left.value.isZero()) {
    return { ...idle(wording('Bereits abgeschrieben', 'Already written off')), months };
  }

  const life = remainingLife(terms, holding);
  const respread = life.value.isZero() ? left : respreadOf(situation, course, life);
  const annual = annualIn(terms, respread ?? byMethod(situation, course));
  if (months.value.gt(0) && months.value.gte(life.value)) {
    const amount = byRule(cite(left, REST), left, life);
    return { amount, annual, months, respread, arrived: sharesByValue(holding, amount) };
  }

  const later = laterArrivals(holding).map((arrival) => ({
    date: arrival.date,
    figure: arrivalAmount(situation, course, arrival, respread === undefined),
  }));
  const own = shareOf(annual, months);
  const whole = later.length > 0 ? sum(DEPRECIATION, [own, ...later.map((a) => a.figure)]) : own;
  const amount = upTo(left, atLeastZero(inCents(whole)));
  const arrived =
    later.length > 0
      ? later.map(({ date, figure }) => ({ date, amount: Money.round(figure.value) }))
      : sharesByValue(holding, amount);
  return { amount, annual, months, respread, arrived };
}

/** On top of `depreciation`, and never pro rata. */
export function specialDepreciation({ terms, holding }: Situation): Figure | undefined {
  const special = terms.course?.special;
  const rate = special?.rates[holding.age];
  if (!special || !rate) return undefined;
  const cost = given(COST, holding.cost);
  const base = special.highestBase ? least(COST, cost, special.highestBase) : cost;
  return upTo(leftToDepreciate(terms, holding), inCents(product(SPECIAL, base, rate)));
}

/** The months over which the year's amounts fall due. */
export function accrualOf(situation: Situation, amount: Money, arrived?: CalendarDate): Accrual {
  const { terms, year, holding, leaves = year.end } = situation;
  const { course, acquired } = terms;
  const begins = course?.accruesAllYear ? year.start : (course?.start ?? acquired);
  const from = [begins, arrived ?? year.start].reduce((a, b) => (a < b ? b : a), year.start);
  const life = remainingLife(terms, holding).value.ceil().toNumber() || Infinity;
  const months = Math.max(1, Math.min(monthsUsed(from, leaves), life));
  return { amount, from: monthOf(from < leaves ? from : leaves), months };
}

function idle(reason: Wording): Planned {
  const amount = byRule(given(DEPRECIATION, 0), given(reason, 0));
  return { amount, annual: NO_ANNUAL, arrived: [] };
}

/** In the first year of use, all that arrives counts from the start of use. */
function laterArrivals({ age, arrivals }: Holding): readonly Arrival[] {
  return age === 0 ? [] : arrivals;
}

function lessArrivals(amount: Money, holding: Holding): Money {
  return laterArrivals(holding).reduce((rest, { value }) => rest.minus(value), amount);
}

function sharesByValue({ arrivals, value }: Holding, amount: Figure): Planned['arrived'] {
  return arrivals.map((arrival) => ({
    date: arrival.date,
    amount: arrival.value.times(amount.value, value.decimal),
  }));
}

function byMethod({ terms, holding }: Situation, course: Course): Figure {
  const cost = lessArrivals(holding.cost, holding);
  return course.annual(
    holding.age,
    given(BOOK_VALUE, lessArrivals(holding.value, holding)),
    cost.decimal.eq(terms.cost.value) ? terms.cost : given(COST, cost),
  );
}

function annualIn({ wholeEuros }: Terms, annual: Figure): Figure {
  return wholeEuros ? toWholeEuros(annual, Decimal.ROUND_UP) : annual;
}

/** After a movement, after special depreciation (§ 7a Abs. 9 EStG), or once linear beats degressive. */
function respreadOf(situation: Situation, course: Course, life: Figure): Figure | undefined {
  const { terms, holding } = situation;
  const { age, respread, unsettled } = holding;
  if (respread && !unsettled) return respread;

  const benefitYears = course.special?.rates.length ?? 0;
  const followsMovement = unsettled && course.base === 'life' && age >= benefitYears;
  const isDue =
    respread ?? (followsMovement || (age > 0 && age >= benefitYears && benefitYears > 0));
  if (!isDue && !(age > 0 && course.switchesToLinear)) return undefined;

  const value = given(BOOK_VALUE, lessArrivals(holding.value, holding));
  const even = quotient(EVEN, lessScrap(value, terms), inYears(life));
  return isDue || inCents(even).value.gte(inCents(byMethod(situation, course)).value)
    ? even
    : undefined;
}

/** Later cost is spread over the life that remains when it starts to count, and no longer. */
function arrivalAmount(
  { terms, year, holding, leaves }: Situation,
  course: Course,
  arrival: Arrival,
  followsMethod: boolean,
): Figure {
  const { firstYear, laterYears, disposal } = course.rules;
  const value = given(LATER_COST, arrival.value);
  const all = monthsCounted(laterYears, year, year.start, year.end);
  const counted = monthsCounted(firstYear, year, arrival.start, year.end);
  const own = arrival.start === year.start || counted.value.gt(all.value) ? all : counted;
  const before = difference(wording('Monate davor', 'Months before'), all, own);
  const life = difference(
    wording('Restnutzungsdauer ab Zugang in Monaten', 'Months of life from the addition'),
    remainingLife(terms, holding),
    before,
  );
  const annual =
    followsMethod && course.base === 'value'
      ? course.annual(holding.age, value, value)
      : quotient(EVEN, value, life.value.gt(0) ? inYears(life) : inYears(own));
  const until = leaves && monthsCounted(disposal, year, arrival.start, leaves);
  const months = until && until.value.lt(own.value) ? until : own;
  const label = wording('AfA auf den Zugang', 'Depreciation of the addition');
  return { ...shareOf(annualIn(terms, annual), months), label };
}

function inYears(months: Figure): Figure {
  const label = wording('Restnutzungsdauer in Jahren', 'Remaining life in years');
  return quotient(label, months, MONTHS_A_YEAR);
}

function lifeUsed(situation: Situation, course: Course): Figure {
  const months = monthsOfYear(situation, course);
  const factor = course.acceleration?.[situation.holding.age];
  return factor
    ? product(wording('Monate, beschleunigt', 'Months, accelerated'), months, factor)
    : months;
}

function monthsOfYear({ year, holding, leaves }: Situation, course: Course): Figure {
  const { firstYear, laterYears, disposal } = course.rules;
  const starts = holding.age === 0 && year.start <= course.start;
  const [rule, from] = starts ? [firstYear, course.start] : [laterYears, year.start];
  const ifKept = monthsCounted(rule, year, from, year.end);
  if (!leaves) return ifKept;

  const untilDisposal = monthsCounted(disposal, year, from, leaves);
  return ifKept.value.lt(untilDisposal.value) ? ifKept : untilDisposal;
}

function shareOf(annual: Figure, months: Figure): Figure {
  const share = quotient(wording('Jahresanteil', 'Share of a year'), months, MONTHS_A_YEAR);
  return product(DEPRECIATION, annual, share);
}

function atLeastZero(amount: Figure): Figure {
  return amount.value.lt(0) ? byRule(given(amount.label, 0), amount) : amount;
}

/** Shows the limit only where it bites. */
export function upTo(limit: Figure, amount: Figure): Figure {
  if (amount.value.lte(limit.value)) return amount;
  const unlimited = { ...amount, label: wording('Vor Begrenzung', 'Before the limit') };
  return least(amount.label, unlimited, limit);
}
