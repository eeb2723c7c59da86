// A period run posts what is due less what it has posted, so it can be repeated at any time.

import { firstDayOf, monthOf, monthsBetween, type Month } from '../calendar/index.ts';
import { given, product, quotient, sum, type Figure } from '../explanation/index.ts';
import { wording } from '../wording/index.ts';
import { inCents } from './basis.ts';
import type { DepreciationPlan } from './plan.ts';
import type { Accrual } from './year-depreciation.ts';

const DUE = wording('Bis zu diesem Monat fällige AfA', 'Depreciation due up to this month');

const PARTS = {
  depreciation: wording('Fällige planmäßige AfA', 'Planned depreciation due'),
  specialDepreciation: wording('Fällige Sonder-AfA', 'Special depreciation due'),
};

/**
 * What is due from the start of the month's fiscal year up to and including the month:
 * planned and special depreciation together, or the one that `part` names.
 */
export function depreciationDueThrough(
  plan: DepreciationPlan,
  month: Month,
  part?: keyof typeof PARTS,
): Figure {
  const day = firstDayOf(month);
  const year = plan.years.find(
    ({ fiscalYear }) => fiscalYear.start <= day && day <= fiscalYear.end,
  );
  if (!year || month < monthOf(plan.acquired)) return given(DUE, 0);

  const share = shareDue(year.accrual, month);
  const dueOf = (name: keyof typeof PARTS): Figure =>
    inCents(product(PARTS[name], year[name], share));
  if (part) return dueOf(part);
  if (year.specialDepreciation.value.isZero()) return dueOf('depreciation');
  return sum(DUE, [dueOf('depreciation'), dueOf('specialDepreciation')]);
}

function shareDue({ from, months }: Accrual, month: Month): Figure {
  const passed = Math.min(Math.max(monthsBetween(from, month) + 1, 0), months);
  return quotient(
    wording('Fälliger Anteil', 'Share due'),
    given(wording('Abgelaufene Monate', 'Months passed'), passed, 'number'),
    given(wording('AfA-Monate des Jahres', 'Months of depreciation in the year'), months, 'number'),
  );
}
