import { isCalendarDate, type CalendarDate } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { CURRENCY, digits, FLAG, type Fields, type FieldType } from './fields.ts';

export interface DatevHeader {
  /** DATEV's own programs write `DTVF`, all others `EXTF`. */
  readonly marker: 'EXTF' | 'DTVF';
  readonly category: number;
  readonly formatVersion: number;
  readonly consultant: string | undefined;
  readonly client: string | undefined;
  readonly fiscalYearStart: CalendarDate;
  /** The digits of a ledger account. A partner's account has one more. */
  readonly accountLength: number;
  readonly dateFrom: CalendarDate | undefined;
  readonly dateTo: CalendarDate | undefined;
  readonly name: string | undefined;
  readonly locked: boolean | undefined;
  readonly currency: string;
  /** `03` for SKR03, `04` for SKR04. */
  readonly chart: string | undefined;
}

const YEAR_FIRST_DATE: FieldType<CalendarDate> = {
  expected: wording('ein Datum als JJJJMMTT', 'a date as YYYYMMDD'),
  parse: (text) => {
    const date = text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
    return isCalendarDate(date) ? date : undefined;
  },
};

const ACCOUNT_LENGTH: FieldType<number> = {
  expected: wording('eine Zahl von 4 bis 9', 'a number from 4 to 9'),
  parse: (text) => (/^[4-9]$/.test(text) ? Number(text) : undefined),
};

export function readHeader(fields: Fields): DatevHeader {
  return {
    marker: fields.text(1)?.toUpperCase() === 'DTVF' ? 'DTVF' : 'EXTF',
    category: Number(fields.required(3, 'Formatkategorie', digits(3))),
    formatVersion: Number(fields.required(5, 'Formatversion', digits(3))),
    consultant: fields.text(11),
    client: fields.text(12),
    fiscalYearStart: fields.required(13, 'WJ-Beginn', YEAR_FIRST_DATE),
    accountLength: fields.required(14, 'Sachkontenlänge', ACCOUNT_LENGTH),
    dateFrom: fields.optional(15, 'Datum vom', YEAR_FIRST_DATE),
    dateTo: fields.optional(16, 'Datum bis', YEAR_FIRST_DATE),
    name: fields.text(17),
    locked: fields.optional(21, 'Festschreibung', FLAG),
    currency: fields.optional(22, 'WKZ', CURRENCY) ?? 'EUR',
    chart: fields.text(27)?.padStart(2, '0'),
  };
}
