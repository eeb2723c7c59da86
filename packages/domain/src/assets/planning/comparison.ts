// Two plans of one asset side by side, as shown before a change is saved.

import { fiscalYearName, type CalendarDate } from '../../calendar/index.ts';
import { valuesIn, type YearValues } from '../year/values.ts';

interface Standing {
  readonly depreciation: string;
  readonly bookValue: string;
}

export interface ComparedYear {
  readonly year: string;
  readonly before: Standing | null;
  readonly after: Standing | null;
}

/** Each year of either plan, from that of the given day. */
export function comparePlans(
  before: readonly YearValues[],
  after: readonly YearValues[],
  from: CalendarDate,
): ComparedYear[] {
  const years = new Map([...before, ...after].map((year) => [year.start, year]));
  return [...years.values()]
    .filter(({ end }) => from <= end)
    .toSorted((a, b) => a.start.localeCompare(b.start))
    .map((year) => {
      const [old = null, next = null] = [before, after].map((plan) => {
        const values = valuesIn(plan, year);
        return values && { depreciation: values.charge, bookValue: values.closingValue };
      });
      return { year: fiscalYearName(year), before: old, after: next };
    });
}
