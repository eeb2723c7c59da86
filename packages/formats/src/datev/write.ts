// EXTF files: Windows-1252, CRLF, decimal comma, texts in quotes.

import type { CalendarDate } from '@kontor/domain/calendar';
import type { Money } from '@kontor/domain/money';
import { encodeWindows1252, oneLine } from '../text/index.ts';
import type { DatevBooking } from './bookings.ts';
import {
  ACCOUNT_NAME_CAPTIONS,
  BOOKING_CAPTIONS,
  NOTED_CODE,
  PARTNER_CAPTIONS,
} from './captions.ts';

export interface DatevOrigin {
  readonly createdAt: Date;
  readonly consultant: number;
  readonly client: number;
  readonly fiscalYearStart: CalendarDate;
  readonly accountLength: number;
  /** `03` or `04`. */
  readonly chart: string;
}

export interface DatevPeriod {
  readonly name: string;
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

type Essential = 'amount' | 'side' | 'account' | 'contraAccount' | 'date';
export type OutgoingBooking = Pick<DatevBooking, Essential> &
  Partial<Omit<DatevBooking, Essential | 'line' | 'discount' | 'documentField2'>> & {
    readonly receiptId?: string | undefined;
  };

export type OutgoingPartner = Record<'number' | 'name', string> &
  Record<
    | 'street'
    | 'postcode'
    | 'town'
    | 'country'
    | 'email'
    | 'vatId'
    | 'iban'
    | 'bic'
    | 'accountHolder',
    string | null
  >;

/** Fields by DATEV's own numbering from 1. */
type Fields = Readonly<Record<number, string | number | false | null | undefined>>;

const HEADER_WIDTH = 31;

export function writeBookingHead(origin: DatevOrigin, period: DatevPeriod): Uint8Array {
  const batch = {
    15: yearFirst(period.from),
    16: yearFirst(period.to),
    17: quoted(period.name, 30),
    19: 1,
    20: 0,
    21: 0,
    22: '"EUR"',
  };
  return encodeWindows1252(head(origin, [21, 'Buchungsstapel', 13], BOOKING_CAPTIONS, batch));
}

/** The parts of a file can be joined as they are. */
export function writeBookings(bookings: readonly OutgoingBooking[]): Uint8Array {
  const lines = bookings.map((row) => line(bookingFields(row), BOOKING_CAPTIONS.length));
  return encodeWindows1252(lines.join(''));
}

export function writePartners(origin: DatevOrigin, rows: readonly OutgoingPartner[]): Uint8Array {
  const lines = rows.map((row) => line(partnerFields(row), PARTNER_CAPTIONS.length));
  const start = head(origin, [16, 'Debitoren/Kreditoren', 5], PARTNER_CAPTIONS);
  return encodeWindows1252(start + lines.join(''));
}

export function writeAccountNames(
  origin: DatevOrigin,
  rows: readonly { number: string; name: string }[],
): Uint8Array {
  const lines = rows.map(({ number, name }) =>
    line({ 1: Number(number), 2: quoted(name, 40), 3: '"de-DE"', 4: quoted(name, 300) }, 4),
  );
  const start = head(origin, [20, 'Kontenbeschriftungen', 3], ACCOUNT_NAME_CAPTIONS);
  return encodeWindows1252(start + lines.join(''));
}

function head(
  origin: DatevOrigin,
  [category, name, version]: [number, string, number],
  captions: readonly string[],
  own: Fields = {},
): string {
  const fields = {
    1: '"EXTF"',
    2: 700,
    3: category,
    4: quoted(name),
    5: version,
    6: origin.createdAt.toISOString().replace(/\D/g, ''),
    8: '"KO"',
    9: '"Kontor"',
    10: '""',
    11: origin.consultant,
    12: origin.client,
    13: yearFirst(origin.fiscalYearStart),
    14: origin.accountLength,
    18: '""',
    24: '""',
    27: quoted(origin.chart),
    30: '""',
  };
  return `${line({ ...fields, ...own }, HEADER_WIDTH)}${captions.join(';')}\r\n`;
}

function bookingFields(row: OutgoingBooking): Fields {
  return {
    1: decimalComma(row.amount),
    2: row.side === 'debit' ? '"S"' : '"H"',
    3: quoted(row.currency),
    4: row.rate?.toDecimalPlaces(6).toFixed().replace('.', ','),
    5: row.baseAmount && decimalComma(row.baseAmount),
    6: quoted(row.baseCurrency),
    7: Number(row.account),
    8: Number(row.contraAccount),
    9: quoted(row.taxKey),
    10: dayFirst(row.date)?.slice(0, 4),
    11: quoted(row.documentField1?.replace(/[^A-Za-z\d$&%*+/-]/g, '-'), 36),
    14: quoted(row.text, 60),
    20: row.receiptId && quoted(`BEDI "${row.receiptId}"`),
    37: quoted(row.costCentre1, 36),
    38: quoted(row.costCentre2, 36),
    40: quoted(row.vatId, 15),
    43: row.reverseChargeCase,
    48: row.notedCode && quoted(NOTED_CODE),
    49: quoted(row.notedCode),
    114: 0,
    115: dayFirst(row.serviceDate),
    116: dayFirst(row.taxPeriodDate),
    117: dayFirst(row.dueDate),
    118: row.generalReversal && '"1"',
  };
}

function partnerFields(partner: OutgoingPartner): Fields {
  return {
    1: partner.number,
    2: quoted(partner.name, 50),
    7: '"2"',
    8: quoted(partner.name, 15),
    9: quoted(partner.vatId?.slice(0, 2)),
    10: quoted(partner.vatId?.slice(2)),
    15: '"STR"',
    16: quoted(partner.street, 36),
    18: quoted(partner.postcode, 10),
    19: quoted(partner.town, 30),
    20: quoted(partner.country),
    33: quoted(partner.email, 60),
    45: quoted(partner.iban),
    47: quoted(partner.bic),
    48: quoted(partner.accountHolder, 70),
    49: partner.iban && 1,
  };
}

function line(fields: Fields, width: number): string {
  const values = Array<string | number>(width).fill('');
  for (const [position, value] of Object.entries(fields)) {
    if (value || value === 0) values[Number(position) - 1] = value;
  }
  return `${values.join(';')}\r\n`;
}

function quoted(text: string | null | undefined, longest?: number): string | undefined {
  return text ? `"${oneLine(text, longest).replaceAll('"', '""')}"` : undefined;
}

function decimalComma(amount: Money): string {
  return amount.toString().replace('.', ',');
}

function yearFirst(date: CalendarDate): string {
  return date.replaceAll('-', '');
}

function dayFirst(date: CalendarDate | undefined): string | undefined {
  return date?.split('-').reverse().join('');
}
