// The depreciation of one fiscal year, from where the year before left the asset.

import { monthOf, type FiscalYear, type Month } from '../calendar/index.ts';
import {
  byRule,
  cite,
  difference,
  given,
  least,
  product,
  quotient,
  type Figure,
} from '../explanation/index.ts';
import { wording, type Wording } from '../wording/index.ts';
import { inCents, lessScrap } from './basis.ts';
import type { Course, Terms } from './terms.ts';
import { MONTHS_A_YEAR, monthsCounted, monthsUsed } from './year-share.ts';

/** What one year hands to the next, beside the book value. */
export interface Progress {
  /** The fiscal years that have depreciated so far. */
  readonly age: number;
  /** In months. */
  readonly remainingLife: Figure;
  /** Once the book value has been spread over the remaining life, this replaces the method. */
  readonly respread?: Figure;
}

/** The months over which a year's amounts fall due. */
export interface Accrual {
  readonly from: Month;
  readonly months: number;
}

export interface YearDepreciation {
  readonly depreciation: Figure;
  readonly specialDepreciation: Figure;
  readonly accrual: Accrual;
  readonly progress: Progress;
}

interface Situation {
  readonly terms: Terms;
  readonly course: Course;
  readonly year: FiscalYear;
  /** After the year's additions. */
  readonly bookValue: Figure;
  readonly progress: Progress;
}

export const REMAINING_LIFE = wording('Restnutzungsdauer in Monaten', 'Remaining life in months');

const DEPRECIATION = wording('AfA des Jahres', 'Depreciation of the year');
const SPECIAL = wording('Sonder-AfA', 'Special depreciation');
const NO_SPECIAL = given(SPECIAL, 0);

export function depreciateYear(
  terms: Terms,
  year: FiscalYear,
  bookValue: Figure,
  progress: Progress,
): YearDepreciation {
  const { course } = terms;
  if (!course) {
    return idle(year, progress, wording('Keine planmäßige AfA', 'No planned depreciation'));
  }
  if (year.end < course.start) {
    return idle(year, progress, wording('Noch nicht in Betrieb', 'Not yet in service'));
  }
  if (bookValue.value.lte(terms.floor.value)) {
    return idle(year, progress, wording('Bereits abgeschrieben', 'Already written off'));
  }
  return depreciate({ terms, course, year, bookValue, progress });
}

function idle(year: FiscalYear, progress: Progress, reason: Wording): YearDepreciation {
  const depreciation = byRule(given(DEPRECIATION, 0), given(reason, 0));
  const accrual = { from: monthOf(year.start), months: 1 };
  return { depreciation, specialDepreciation: NO_SPECIAL, accrual, progress };
}

function depreciate(situation: Situation): YearDepreciation {
  const { terms, course, bookValue, progress } = situation;
  const respread = progress.respread ?? newRespread(situation);
  const annual = respread ?? course.annual(progress.age, bookValue);
  const months = lifeUsed(situation);
  const left = difference(
    wording('Noch abschreibbar', 'Left to depreciate'),
    bookValue,
    terms.floor,
  );

  const lifeEnds = months.value.gte(progress.remainingLife.value);
  const depreciation = lifeEnds
    ? byRule(
        cite(
          left,
          wording('AfA des letzten Jahres: der Rest', 'Depreciation of the last year: the rest'),
        ),
        left,
        progress.remainingLife,
      )
    : upTo(left, inCents(shareOf(annual, months)));
  const remainingLife = lifeEnds
    ? given(REMAINING_LIFE, 0, 'number')
    : difference(REMAINING_LIFE, cite(progress.remainingLife), months);

  return {
    depreciation,
    specialDepreciation: specialOf(situation, left, depreciation),
    accrual: accrualOf(situation),
    progress: { age: progress.age + 1, remainingLife, respread },
  };
}

/** When special depreciation has ended (§ 7a Abs. 9 EStG), or linear has caught up with degressive. */
function newRespread({ terms, course, bookValue, progress }: Situation): Figure | undefined {
  const { age, remainingLife } = progress;
  const benefitEnded = age === course.specialRates.length;
  if (age === 0 || !(benefitEnded || course.switchesToLinear)) return undefined;

  const even = quotient(
    wording(
      'Jahres-AfA, linear auf die Restnutzungsdauer',
      'Annual depreciation, linear over the remaining life',
    ),
    lessScrap(bookValue, terms),
    quotient(
      wording('Restnutzungsdauer in Jahren', 'Remaining life in years'),
      cite(remainingLife),
      MONTHS_A_YEAR,
    ),
  );
  return benefitEnded || inCents(even).value.gte(inCents(course.annual(age, bookValue)).value)
    ? even
    : undefined;
}

function lifeUsed(situation: Situation): Figure {
  const months = monthsOfYear(situation);
  const factor = situation.course.acceleration?.[situation.progress.age];
  return factor
    ? product(wording('Monate, beschleunigt', 'Months, accelerated'), months, factor)
    : months;
}

function monthsOfYear({ terms: { leaves }, course, year, progress }: Situation): Figure {
  const { firstYear, laterYears, disposal } = course.rules;
  const [rule, from] = progress.age === 0 ? [firstYear, course.start] : [laterYears, year.start];
  const ifKept = monthsCounted(rule, year, from, year.end);
  if (!leaves || year.end < leaves) return ifKept;

  const untilDisposal = monthsCounted(disposal, year, from, leaves);
  return ifKept.value.lt(untilDisposal.value) ? ifKept : untilDisposal;
}

function shareOf(annual: Figure, months: Figure): Figure {
  const share = quotient(wording('Jahresanteil', 'Share of a year'), months, MONTHS_A_YEAR);
  return product(DEPRECIATION, annual, share);
}

function specialOf(
  { terms, course, progress }: Situation,
  left: Figure,
  depreciation: Figure,
): Figure {
  const rate = course.specialRates[progress.age];
  if (!rate) return NO_SPECIAL;
  const room = difference(
    wording('Nach der AfA noch abschreibbar', 'Left after depreciation'),
    left,
    cite(depreciation),
  );
  return upTo(room, inCents(product(SPECIAL, terms.cost, rate)));
}

/** Shows the limit only where it bites. */
function upTo(limit: Figure, amount: Figure): Figure {
  if (amount.value.lte(limit.value)) return amount;
  return least(
    amount.label,
    { ...amount, label: wording('Vor Begrenzung', 'Before the limit') },
    limit,
  );
}

function accrualOf({ terms: { leaves }, course, year, progress }: Situation): Accrual {
  const from = progress.age === 0 && !course.accruesAllYear ? course.start : year.start;
  const to = leaves && leaves < year.end ? leaves : year.end;
  const months = Math.min(monthsUsed(from, to), progress.remainingLife.value.ceil().toNumber());
  return { from: monthOf(from), months: Math.max(1, months) };
}
