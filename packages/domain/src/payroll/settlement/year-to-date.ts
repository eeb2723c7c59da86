// All that a month needs to know of the months before it, as plain JSON.

import { yearOf, type CalendarDate, type Month } from '../../calendar/index.ts';
import type { FixedRates } from './input.ts';

/** A month with special payments, in enough detail for the control sixth to tax it again. */
export interface SpecialMonth {
  readonly month: Month;
  readonly gross: string;
  readonly contributions: string;
  readonly withinSixth: string;
  /** The tariff base without the special payments. */
  readonly regularBase: string;
  /** Null where the monthly table applied. */
  readonly brokenDays: number | null;
  readonly familyBonus: string;
  readonly credits: string;
  readonly pensioner?: boolean;
  readonly raisedPensionerCredit?: boolean;
  readonly fixedRates?: FixedRates;
  readonly fixedRateBase: string;
  readonly wageTax: string;
}

export interface Used {
  readonly amount: string;
  readonly quantity: string;
}

export interface YearToDate {
  /** The latest month that is included. */
  readonly through: Month | null;
  readonly gross: string;
  readonly svEmployee: string;
  readonly wageTax: string;
  readonly net: string;
  /** The pay that builds the annual sixth. */
  readonly regularPay: string;
  readonly svBaseSpecial: string;
  readonly specialMonths: readonly SpecialMonth[];
  /** By wage type, in the employment that began on that day. */
  readonly specialPaid: {
    readonly entryDate: CalendarDate;
    readonly amounts: Readonly<Record<string, string>>;
  } | null;
  /** Of the yearly limits on tax-free pay. */
  readonly allowancesUsed: Readonly<Record<string, Used>>;
  /** How many special payments have had an exempt amount of their own in garnishment. */
  readonly specialExemptions: number;
  readonly controlSixthWaived: boolean;
}

export const START_OF_YEAR: YearToDate = {
  through: null,
  gross: '0.00',
  svEmployee: '0.00',
  wageTax: '0.00',
  net: '0.00',
  regularPay: '0.00',
  svBaseSpecial: '0.00',
  specialMonths: [],
  specialPaid: null,
  allowancesUsed: {},
  specialExemptions: 0,
  controlSixthWaived: false,
};

export function totalsBefore(month: Month, totals?: YearToDate | null): YearToDate {
  if (!totals?.through) return totals ?? START_OF_YEAR;
  if (totals.through > month) {
    throw new RangeError(`Totals through ${totals.through} cannot precede ${month}`);
  }
  return yearOf(totals.through) === yearOf(month) ? totals : START_OF_YEAR;
}

export function specialPaidIn(
  { specialPaid }: YearToDate,
  { entryDate }: { entryDate: CalendarDate },
): Readonly<Record<string, string>> {
  return specialPaid?.entryDate === entryDate ? specialPaid.amounts : {};
}
