// Category 21, the Buchungsstapel.

import {
  isCalendarDate,
  twelveMonthsFrom,
  yearOf,
  type CalendarDate,
  type FiscalYear,
} from '@kontor/domain/calendar';
import type { Decimal, Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { NOTED_CODE } from './captions.ts';
import { periodOutsideYear } from './errors.ts';
import {
  AMOUNT,
  CURRENCY,
  DAY_FIRST_DATE,
  digits,
  oneOf,
  RATE,
  remembering,
  type FieldType,
} from './fields.ts';
import type { DatevHeader } from './header.ts';
import type { Layout } from './layout.ts';

/** A row as the file states it. What its tax key means is for the ledger to say. */
export interface DatevBooking {
  readonly line: number;
  /** Never negative, in `currency`, and gross with a tax key or an automatic account. */
  readonly amount: Money;
  /** The side of `account`. */
  readonly side: 'debit' | 'credit';
  /** The header's currency unless the row names another. */
  readonly currency: string;
  /** Foreign units per euro. */
  readonly rate: Decimal | undefined;
  readonly baseAmount: Money | undefined;
  readonly baseCurrency: string | undefined;
  /** Without leading zeros: `85` for 0085. */
  readonly account: string;
  readonly contraAccount: string;
  /** The BU key. */
  readonly taxKey: string | undefined;
  readonly date: CalendarDate;
  /** The voucher number, which is also the key of the open item. */
  readonly documentField1: string | undefined;
  readonly documentField2: string | undefined;
  readonly discount: Money | undefined;
  readonly text: string | undefined;
  readonly costCentre1: string | undefined;
  readonly costCentre2: string | undefined;
  readonly vatId: string | undefined;
  /** DATEV's number for the case of § 13b UStG. */
  readonly reverseChargeCase: string | undefined;
  /** The tax code of the contra account, as Kontor's own export notes it. */
  readonly notedCode: string | undefined;
  readonly serviceDate: CalendarDate | undefined;
  readonly taxPeriodDate: CalendarDate | undefined;
  readonly dueDate: CalendarDate | undefined;
  /** The Generalumkehr column. Older files mark it in the tax key instead. */
  readonly generalReversal: boolean;
}

const SIDE = oneOf(wording('S oder H', 'S or H'), { S: 'debit', H: 'credit' });
const REVERSAL = oneOf(wording('0, 1 oder G', '0, 1 or G'), { 0: false, 1: true, G: true });
const TAX_KEY = digits(4);

const LANDMARKS = {
  1: /^Umsatz/i,
  2: /^Soll.?Haben/i,
  7: /^Konto$/i,
  8: /^Gegenkonto/i,
  9: /^BU.Schl/i,
  10: /^Belegdatum$/i,
  11: /^Belegfeld ?1$/i,
  13: /^Skonto$/i,
  14: /^Buchungstext$/i,
  37: /^KOST ?1/i,
  115: /^Leistungsdatum$/i,
  118: /^Generalumkehr/i,
};

export function bookingLayout(header: DatevHeader): Layout<DatevBooking> {
  const account = remembering(digits(header.accountLength + 1));
  const voucherDate = remembering(dayAndMonthIn(fiscalYearOf(header)));
  return {
    landmarks: LANDMARKS,
    readRow: (fields, line) => ({
      line,
      amount: fields.required(1, 'Umsatz', AMOUNT),
      side: fields.required(2, 'Soll/Haben-Kennzeichen', SIDE),
      currency: fields.optional(3, 'WKZ Umsatz', CURRENCY) ?? header.currency,
      rate: unlessZero(fields.optional(4, 'Kurs', RATE)),
      baseAmount: unlessZero(fields.optional(5, 'Basis-Umsatz', AMOUNT)),
      baseCurrency: fields.optional(6, 'WKZ Basis-Umsatz', CURRENCY),
      account: fields.required(7, 'Konto', account),
      contraAccount: fields.required(8, 'Gegenkonto', account),
      taxKey: fields.optional(9, 'BU-Schlüssel', TAX_KEY)?.replace(/^0$/, '') || undefined,
      date: fields.required(10, 'Belegdatum', voucherDate),
      documentField1: fields.identifier(11, 'Belegfeld 1'),
      documentField2: fields.identifier(12, 'Belegfeld 2'),
      discount: unlessZero(fields.optional(13, 'Skonto', AMOUNT)),
      text: fields.text(14),
      costCentre1: fields.identifier(37, 'KOST1'),
      costCentre2: fields.identifier(38, 'KOST2'),
      vatId: fields.text(40),
      reverseChargeCase: fields.text(43),
      notedCode: fields.text(48) === NOTED_CODE ? fields.text(49) : undefined,
      serviceDate: fields.optional(115, 'Leistungsdatum', DAY_FIRST_DATE),
      taxPeriodDate: fields.optional(116, 'Datum Zuord. Steuerperiode', DAY_FIRST_DATE),
      dueDate: fields.optional(117, 'Fälligkeit', DAY_FIRST_DATE),
      generalReversal: fields.optional(118, 'Generalumkehr', REVERSAL) ?? false,
    }),
  };
}

function fiscalYearOf({ fiscalYearStart, dateFrom, dateTo }: DatevHeader): FiscalYear {
  const year = twelveMonthsFrom(fiscalYearStart);
  const strays = [dateFrom, dateTo].some((date) => date && (date < year.start || date > year.end));
  if (strays) throw periodOutsideYear(year);
  return year;
}

/** DDMM, from which Excel drops the leading zero. Twelve months hold each day only once. */
function dayAndMonthIn({ start }: FiscalYear): FieldType<CalendarDate> {
  return {
    expected: wording(
      'einen Tag des Wirtschaftsjahres als TTMM',
      'a day of the fiscal year as DDMM',
    ),
    parse: (text) => {
      if (!/^\d{3,4}$/.test(text)) return DAY_FIRST_DATE.parse(text);
      const monthAndDay = `${text.slice(-2)}-${text.slice(0, -2).padStart(2, '0')}`;
      const date = `${yearOf(start) + (monthAndDay < start.slice(5) ? 1 : 0)}-${monthAndDay}`;
      return isCalendarDate(date) ? date : undefined;
    },
  };
}

/** Some programs write a zero where DATEV leaves the field empty. */
function unlessZero<Value extends Money | Decimal>(value: Value | undefined): Value | undefined {
  return value?.isZero() ? undefined : value;
}
