// Tax periods follow the calendar year, whatever the fiscal year is.

import {
  eachMonth,
  formatMonth,
  isMonth,
  monthFrom,
  monthNumberOf,
  yearOf,
  type Month,
} from '../../calendar/index.ts';
import { inEachLanguage, wording, type Wording } from '../../wording/index.ts';

export const FILING_INTERVALS = ['monthly', 'quarterly'] as const;
export type FilingInterval = (typeof FILING_INTERVALS)[number];

export interface MonthRange {
  readonly from: Month;
  readonly to: Month;
}

export interface TaxPeriod extends MonthRange {
  /** `2026-03` or `2026-Q1` */
  readonly key: string;
}

export function parseTaxPeriod(key: string): TaxPeriod | undefined {
  if (isMonth(key)) return monthPeriod(key);
  const [, year, quarter] = /^(\d{4})-Q([1-4])$/.exec(key) ?? [];
  return isMonth(`${year}-01`) ? quarterPeriod(Number(year), Number(quarter)) : undefined;
}

/** A quarter that was filed, or filed in part, keeps its interval when the setting changes. */
export function periodsOfYear(
  year: number,
  interval: FilingInterval,
  filed: readonly MonthRange[],
): TaxPeriod[] {
  return [1, 2, 3, 4].flatMap((number) => {
    const quarter = quarterPeriod(year, number);
    const earlier = filed.find((period) => overlap(period, quarter));
    const byMonth = earlier ? earlier.from === earlier.to : interval === 'monthly';
    return byMonth ? eachMonth(quarter.from, quarter.to).map(monthPeriod) : [quarter];
  });
}

function overlap(first: MonthRange, second: MonthRange): boolean {
  return first.from <= second.to && second.from <= first.to;
}

export function periodName({ from, to }: MonthRange): Wording {
  if (from === to) return inEachLanguage((language) => formatMonth(from, language));
  const quarter = monthNumberOf(to) / 3;
  return wording(`${quarter}. Quartal ${yearOf(to)}`, `Q${quarter} ${yearOf(to)}`);
}

function monthPeriod(month: Month): TaxPeriod {
  return { key: month, from: month, to: month };
}

function quarterPeriod(year: number, quarter: number): TaxPeriod {
  const last = quarter * 3;
  return { key: `${year}-Q${quarter}`, from: monthFrom(year, last - 2), to: monthFrom(year, last) };
}
