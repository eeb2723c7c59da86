// The one door through which a payroll calculation reads the law.

import { firstDayOf, type Month } from '../../calendar/index.ts';
import { fromLaw, type Figure, type Unit } from '../../explanation/index.ts';
import type { Numeric } from '../../money/index.ts';
import { lawOn, type LawParameter, type LawValue } from '../index.ts';

export interface UsedLaw extends Omit<LawValue<unknown>, 'value'> {
  readonly key: string;
}

export interface PayrollLaw {
  get<Value>(parameter: LawParameter<Value>): LawValue<Value>;
  /** A single value as a figure that carries its statute. */
  figure(parameter: LawParameter<Numeric>, unit?: Unit): Figure;
  /** Every parameter read so far, so take a new `PayrollLaw` for each settlement. */
  used(): UsedLaw[];
}

export function payrollLawFor(month: Month): PayrollLaw {
  const used = new Map<string, UsedLaw>();

  function get<Value>(parameter: LawParameter<Value>): LawValue<Value> {
    const found = lawOn(parameter, firstDayOf(month));
    const { label, statute, validFrom, provisional } = found;
    used.set(parameter.key, { key: parameter.key, label, statute, validFrom, provisional });
    return found;
  }

  return {
    get,
    figure: (parameter, unit) => fromLaw(get(parameter), unit),
    used: () => [...used.values()],
  };
}
