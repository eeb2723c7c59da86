import { expect, test } from 'vitest';
import {
  addDays,
  eachMonth,
  fiscalYearName,
  isCalendarDate,
  lastDayOf,
  parseTypedDate,
  parseTypedMonth,
  twelveMonthsFrom,
} from './index.ts';

test('only days that exist are dates', () => {
  expect(isCalendarDate('2024-02-29')).toBe(true);
  expect(isCalendarDate('2026-02-29')).toBe(false);
  expect(isCalendarDate('2026-2-1')).toBe(false);
});

test('arithmetic crosses month ends and the change to summer time', () => {
  expect(addDays('2026-03-28', 2)).toBe('2026-03-30');
  expect(lastDayOf('2024-02')).toBe('2024-02-29');
  expect(eachMonth('2026-11', '2027-01')).toEqual(['2026-11', '2026-12', '2027-01']);
});

test('a fiscal year from April ends in March and is named by both years', () => {
  const year = twelveMonthsFrom('2026-04-01');
  expect(year.end).toBe('2027-03-31');
  expect(fiscalYearName(year)).toBe('2026/27');
});

test.each([
  ['1503', '2026-03-15'],
  ['7', '2026-10-07'],
  ['150325', '2025-03-15'],
  ['15032024', '2024-03-15'],
  ['1.3.', '2026-03-01'],
  ['1.11', '2026-11-01'],
  ['15/03/2026', '2026-03-15'],
  ['1.1.80', '1980-01-01'],
  ['2026-03-15', '2026-03-15'],
  ['3002', undefined],
  ['153', undefined],
  ['', undefined],
])('the typed date %j is %s', (typed, expected) => {
  expect(parseTypedDate(typed, '2026-10-20')).toBe(expected);
});

test.each([
  ['3', '2026-03'],
  ['0325', '2025-03'],
  ['11/2027', '2027-11'],
  ['13', undefined],
])('the typed month %j is %s', (typed, expected) => {
  expect(parseTypedMonth(typed, '2026-10-20')).toBe(expected);
});
