// Imputed depreciation: on the replacement value, and for as long as the asset is held.

import {
  dayOf,
  firstDayOf,
  lastDayOf,
  monthOf,
  monthsBetween,
  type CalendarDate,
  type Month,
} from '../../calendar/index.ts';
import { given, product, quotient, rounded, type Figure } from '../../explanation/index.ts';
import { decimal, type Decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { inCents } from '../planning/basis.ts';
import { MONTHS_A_YEAR } from '../year/share.ts';
import type { YearValues } from '../year/values.ts';

export interface ImputedFacts {
  readonly inService: CalendarDate | null;
  /** Zero takes back what the year has charged. */
  readonly lifeYears: string;
  readonly acquisitionIndex: string;
  readonly replacementIndex: string;
}

export interface Imputed {
  readonly cost: Figure;
  readonly replacementValue: Figure;
  /** From the start of the fiscal year. */
  readonly due: Figure;
}

const DUE = wording(
  'Kalkulatorische AfA bis zu diesem Monat',
  'Imputed depreciation up to this month',
);
const REPLACEMENT = wording('Wiederbeschaffungswert', 'Replacement value');

/** Undefined with an index of zero, which stops the charge and leaves what has been charged. */
export function imputedThrough(
  facts: ImputedFacts,
  year: YearValues,
  month: Month,
): Imputed | undefined {
  const { inService, lifeYears, acquisitionIndex, replacementIndex } = facts;
  if (decimal(acquisitionIndex).isZero() || decimal(replacementIndex).isZero()) return undefined;

  const hasLeft = decimal(year.closingCost).isZero();
  const leaving = hasLeft
    ? year.lines.findLast((line) => line.costChange.startsWith('-'))
    : undefined;
  const held = leaving ? decimal(leaving.costChange).negated() : year.closingCost;
  const cost = given(wording('Anschaffungskosten', 'Cost'), held);
  const index = quotient(
    wording('Preisentwicklung', 'Change of prices'),
    given(wording('Wiederbeschaffungsindex', 'Replacement index'), replacementIndex, 'number'),
    given(wording('Anschaffungsindex', 'Acquisition index'), acquisitionIndex, 'number'),
  );
  const replacementValue = rounded(product(REPLACEMENT, cost, index));
  if (!inService || decimal(lifeYears).isZero())
    return { cost, replacementValue, due: given(DUE, 0) };

  const annual = quotient(
    wording('Kalkulatorische Jahres-AfA', 'Annual imputed depreciation'),
    replacementValue,
    given(wording('Kalkulatorische Nutzungsdauer', 'Imputed life'), lifeYears, 'number'),
  );
  const last = leaving && monthOf(leaving.date) < month ? monthOf(leaving.date) : month;
  const months = monthsHeld(inService < year.start ? year.start : inService, last);
  const share = quotient(
    wording('Jahresanteil', 'Share of a year'),
    given(wording('Monate der Nutzung', 'Months of use'), months, 'number'),
    MONTHS_A_YEAR,
  );
  return { cost, replacementValue, due: inCents(product(DUE, annual, share)) };
}

/** The first month counts by its days. */
function monthsHeld(from: CalendarDate, last: Month): Decimal {
  const later = monthsBetween(from, last);
  if (later < 0) return decimal(0);
  if (from === firstDayOf(monthOf(from))) return decimal(later + 1);
  const days = dayOf(lastDayOf(monthOf(from)));
  return decimal(days - dayOf(from) + 1)
    .dividedBy(days)
    .plus(later);
}
