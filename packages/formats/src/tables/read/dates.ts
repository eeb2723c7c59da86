import { monthOf, parseTypedDate, type CalendarDate } from '@kontor/domain/calendar';
import { plainly, type Readings } from './readings.ts';

const LONGEST_DATE = 60;
const TIME_OF_DAY = /(T|,?\s+)\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*([AP]M|Z|UTC|[+-]\d\d:?\d\d)?$/i;

const MONTH_NAMES = [
  'januar jänner january',
  'februar feber february',
  'märz maerz mrz march',
  'april',
  'mai may',
  'juni june',
  'juli july',
  'august',
  'september',
  'oktober october',
  'november',
  'dezember december',
].map((names) => names.split(' '));

type DateParts = readonly [day?: string, month?: string, year?: string];

/** `today` places years that have only two digits. */
export function dateReadings(text: string, today: CalendarDate): Readings {
  if (text.length > LONGEST_DATE) return {};
  const orders = Object.entries(possibleOrders(text.replace(TIME_OF_DAY, '')));
  return Object.fromEntries(
    orders.flatMap(([order, parts]) => {
      const date = toDate(parts, today);
      return date ? [[order, date]] : [];
    }),
  );
}

/** Takes `2026-03`, `03.2026`, `3/26`, `202603`, `Mär 26`, and any date for its month. */
export function monthReadings(text: string, today: CalendarDate): Readings {
  const [first = '', second, third] = text.split(/[\s./-]+/);
  if (third !== undefined) {
    const dates = Object.entries(dateReadings(text, today));
    return Object.fromEntries(dates.map(([order, date]) => [order, monthOf(date)]));
  }
  const [, year, month] = /^(\d{4})(?:[./-]|(?=\d\d))(\d\d?)$/.exec(text) ?? [];
  const date = toDate(
    year ? ['1', month, year] : ['1', monthNumber(first) ?? first, second],
    today,
  );
  return plainly(date && monthOf(date));
}

function possibleOrders(text: string): Record<string, DateParts> {
  if (/^\d{8}$/.test(text)) {
    return {
      packedDayFirst: [text.slice(0, 2), text.slice(2, 4), text.slice(4)],
      packedYearFirst: [text.slice(6), text.slice(4, 6), text.slice(0, 4)],
    };
  }
  const [first = '', second = '', third, fourth] = text.split(/[\s,./-]+/);
  if (fourth !== undefined) return {};
  if (first.length === 4 && !monthNumber(first)) return { plain: [third, second, first] };
  if (monthNumber(first)) return { plain: [second, monthNumber(first), third] };
  if (monthNumber(second)) return { plain: [first, monthNumber(second), third] };
  if (text.includes('.')) return { plain: [first, second, third] };
  return {
    dayFirst: [first, second, third],
    monthFirst: [second, first, third],
    ...(text.includes('-') && { yearFirst: [third, second, first] }),
  };
}

function monthNumber(name: string): string | undefined {
  const start = name.toLowerCase();
  const index = MONTH_NAMES.findIndex((names) => names.some((full) => full.startsWith(start)));
  return start.length >= 3 && index >= 0 ? String(index + 1) : undefined;
}

function toDate([day, month, year]: DateParts, today: CalendarDate): CalendarDate | undefined {
  return day && month && year ? parseTypedDate(`${day}.${month}.${year}`, today) : undefined;
}
