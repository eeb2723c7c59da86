// The one door through which a payroll calculation reads the law.

import { firstDayOf, yearOf, type Month } from '../../calendar/index.ts';
import { fromLaw, type Figure, type Unit } from '../../explanation/index.ts';
import type { Numeric } from '../../money/index.ts';
import { lawOn, type LawParameter, type LawValue } from '../parameter.ts';

/** A company's own value. It holds from its month to the end of that year. */
export interface LawOverride {
  readonly key: string;
  readonly from: Month;
  readonly value: unknown;
  readonly provisional: boolean;
}

export interface UsedLaw extends LawValue<unknown> {
  readonly key: string;
}

export interface PayrollLaw {
  get<Value>(parameter: LawParameter<Value>): LawValue<Value>;
  /** A single value as a figure that carries its statute. */
  figure(parameter: LawParameter<Numeric>, unit?: Unit): Figure;
  /** The law of another month. What is read there counts as used here. */
  in(month: Month): PayrollLaw;
  /** Every value read so far, so take a new `PayrollLaw` for each settlement. */
  used(): UsedLaw[];
}

export function payrollLawFor(month: Month, overrides: readonly LawOverride[] = []): PayrollLaw {
  return lawIn(month, overrides, new Map());
}

/** `overrides` are in ascending order. */
export function overrideIn(
  overrides: readonly LawOverride[],
  key: string,
  month: Month,
): LawOverride | undefined {
  return overrides.findLast(
    (each) => each.key === key && each.from <= month && yearOf(each.from) === yearOf(month),
  );
}

function lawIn(
  month: Month,
  overrides: readonly LawOverride[],
  used: Map<string, UsedLaw>,
): PayrollLaw {
  function get<Value>(parameter: LawParameter<Value>): LawValue<Value> {
    const { key, label, statute } = parameter;
    const own = overrideIn(overrides, key, month);
    // An override is only ever made by `withCells`, which keeps the shape of the value.
    const found = own
      ? {
          label,
          statute,
          validFrom: firstDayOf(own.from),
          provisional: own.provisional,
          value: own.value as Value,
        }
      : lawOn(parameter, firstDayOf(month));
    used.set(key + found.validFrom, { key, ...found });
    return found;
  }

  return {
    get,
    figure: (parameter, unit) => fromLaw(get(parameter), unit),
    in: (other) => lawIn(other, overrides, used),
    used: () => [...used.values()],
  };
}
