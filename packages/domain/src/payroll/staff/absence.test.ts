import { expect, test } from 'vitest';
import { lengthOfAbsence, coincide, type AbsenceSpan, type AbsenceUnit } from './absence.ts';

const FULL_TIME = ['8', '8', '8', '8', '8', '0', '0'];
const TWO_DAYS = ['6', '6', '0', '0', '0', '0', '0'];

const span = (from: string, to: string | null, rest = {}) => ({
  type: 'leave',
  from: `2026-${from}`,
  to: to && `2026-${to}`,
  fromTime: null,
  toTime: null,
  units: null,
  ...rest,
});
const timed = (fromTime: string, toTime: string) => span('01-07', null, { fromTime, toTime });

test.each<[string, AbsenceSpan, AbsenceUnit, string]>([
  ['a week with Epiphany', span('01-05', '01-09'), 'days', '4'],
  ['the same in hours', span('01-05', '01-09'), 'hours', '32'],
  ['a week of full time and a week of two days', span('01-26', '02-08'), 'days', '7'],
  ['an open end', span('02-23', null), 'hours', '12'],
  ['times of day', timed('08:15', '09:35'), 'hours', '1.33'],
  ['the same in minutes', timed('08:15', '09:35'), 'minutes', '80'],
  ['an entered length', span('01-07', null, { units: '0.5' }), 'days', '0.5'],
  ['times after the period', { ...timed('08:00', '09:00'), from: '2026-03-02' }, 'hours', '0'],
])('the length of %s', (_, absence, unit, expected) => {
  const weekIn = (month: string) => (month < '2026-02' ? FULL_TIME : TWO_DAYS);
  expect(lengthOfAbsence(absence, unit, weekIn, '2026-01-01', '2026-02-28').toFixed()).toBe(
    expected,
  );
});

test.each([
  [span('01-05', '01-09'), span('01-09', '01-12'), true],
  [span('01-05', '01-09'), span('01-10', '01-12'), false],
  [span('01-05', null), span('03-02', '03-03'), true],
  [span('01-05', null, { type: 'sick' }), span('03-02', '03-03'), false],
  [span('01-05', '01-09'), timed('08:00', '09:00'), true],
  [timed('08:00', '09:00'), timed('09:00', '10:00'), false],
  [timed('08:00', '09:01'), timed('09:00', '10:00'), true],
  [span('01-05', '01-09'), span('01-07', null, { units: '1' }), false],
])('absences that coincide, case %#', (one, other, expected) => {
  expect([coincide(one, other), coincide(other, one)]).toEqual([expected, expected]);
});
