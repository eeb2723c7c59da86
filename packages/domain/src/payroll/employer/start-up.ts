// A new business is spared some of its charges on pay (§ 1 Z 7 NeuFöG).

import { monthsBetween, type Month } from '../../calendar/index.ts';
import { START_UP_RELIEF, type PayrollLaw } from '../../law/payroll/index.ts';

export interface StartUp {
  readonly founded: Month;
  readonly firstHire: Month;
  /** 0 for the first person hired. */
  readonly rank: number;
}

export function hasStartUpRelief(
  { founded, firstHire, rank }: StartUp,
  month: Month,
  law: PayrollLaw,
): boolean {
  const { months, withinMonths, firstEmployees } = law.get(START_UP_RELIEF).value;
  const age = monthsBetween(founded, month);
  const sinceFirstHire = monthsBetween(firstHire < founded ? founded : firstHire, month);
  return (
    sinceFirstHire >= 0 &&
    sinceFirstHire < months &&
    age < withinMonths &&
    (age < months || rank < firstEmployees)
  );
}
