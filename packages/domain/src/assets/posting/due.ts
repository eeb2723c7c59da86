// A period run posts what is due less what it has posted, so it can be repeated at any time.

import { monthOf, monthsBetween, type Month } from '../../calendar/index.ts';
import { given, product, quotient, sum, type Figure } from '../../explanation/index.ts';
import { Decimal, Money } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { inCents, toWholeEuros } from '../planning/basis.ts';
import type { Rounding } from '../facts.ts';
import type { Accrual, LineKind } from '../year/lines.ts';
import { CHARGES, LINE_LABELS, type YearValues } from '../year/values.ts';

const DUE = wording('Bis zu diesem Monat fällige AfA', 'Depreciation due up to this month');
const SHARE = wording('Fälliger Anteil', 'Share due');
const PASSED = wording('Abgelaufene Monate', 'Months passed');
const MONTHS = wording('AfA-Monate des Jahres', 'Months of depreciation in the year');

/** What is due from the start of the year up to and including one of its months. */
export function depreciationDue(
  { lines }: YearValues,
  month: Month,
  rounding: Rounding = 'cent',
  kinds: readonly LineKind[] = CHARGES,
): Figure {
  const acquisition = lines.find(({ kind }) => kind === 'acquisition');
  if (acquisition && month < monthOf(acquisition.date)) return given(DUE, 0);

  const parts = lines
    .filter(({ kind }) => kinds.includes(kind))
    .flatMap(({ kind, accruals = [] }) =>
      accruals.flatMap((accrual) => partDue(kind, accrual, month, rounding) ?? []),
    );
  return parts.length === 1 && parts[0] ? { ...parts[0], label: DUE } : sum(DUE, parts);
}

function partDue(
  kind: LineKind,
  { amount, from, months }: Accrual<string>,
  month: Month,
  rounding: Rounding,
): Figure | undefined {
  const passed = monthsBetween(from, month) + 1;
  if (passed <= 0) return undefined;
  const whole = given(LINE_LABELS[kind], amount);
  if (passed >= months) return whole;

  const share = quotient(SHARE, given(PASSED, passed, 'number'), given(MONTHS, months, 'number'));
  const due = product(whole.label, whole, share);
  if (rounding === 'cent') return inCents(due);
  const inEuros = toWholeEuros(due, Decimal.ROUND_HALF_UP);
  return inEuros.value.abs().gt(whole.value.abs()) ? whole : inEuros;
}

/** Cost and book value at the end of a month, with the depreciation that is due by then. */
export function standingAt(
  year: YearValues,
  month: Month,
  rounding: Rounding,
): { cost: Money; value: Money; due: Money } {
  const moved = year.lines.filter(({ date, accruals }) => !accruals && monthOf(date) <= month);
  const total = (amounts: string[]): Money => Money.sum(amounts.map((amount) => Money.of(amount)));
  const due = Money.of(depreciationDue(year, month, rounding).value);
  return {
    cost: total([year.openingCost, ...moved.map(({ costChange }) => costChange)]),
    value: total([year.openingValue, ...moved.map(({ valueChange }) => valueChange)]).minus(due),
    due,
  };
}
