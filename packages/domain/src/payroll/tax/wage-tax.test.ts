// Expected values are worked out from the statute's rates, with the arithmetic beside them.

import { describe, expect, test } from 'vitest';
import { Money } from '../../money/index.ts';
import type { PayLine } from '../index.ts';
import { line, settle, settleInTurn } from '../settlement/examples.ts';

const salary = [line('salary', '3000')];

test('a broken month is taxed by the day', () => {
  // 1,500 less 15.12 % is 1,273.20; × 24 − 132 = 30,424.80; tax 4,220.44 − 496; ÷ 24.
  expect(settle('2026-04', salary, { entryDate: '2026-04-16' }).amounts).toMatchObject({
    taxDays: '15',
    taxBase: '1273.20',
    wageTax: '155.19',
  });
});

test('allowances shrink with the tax days', () => {
  const commuter = { kind: 'small', km: 25, daysPerMonth: 20 } as const;
  const employment = { exitDate: '2026-04-15', commuter, monthlyTaxAllowance: Money.of('100') };
  expect(settle('2026-04', salary, employment).amounts.taxBase).toBe('1194.20');
});

test.each([
  ['2026-03', '117.14'],
  ['2026-04', '225.48'],
])('the higher Familienbonus runs through the month of the 18th birthday: %s', (month, tax) => {
  const children = [{ birthDate: '2008-03-01', familyBonusPercent: 100 }];
  expect(settle(month, salary, { children }).amounts.wageTax).toBe(tax);
});

test('a sole earner with three children has a credit of 1,101', () => {
  const born = { birthDate: '2020-01-01', familyBonusPercent: 0 };
  const children = [born, born, born, { ...born, birthDate: '2026-04-01' }];
  expect(settle('2026-03', salary, { children, soleEarner: true }).amounts.wageTax).toBe('192.07');
});

test.each<[string, PayLine[], string]>([
  ['2026-03', [line('overtimePremium', '200', '20')], '150.00'],
  ['2025-03', [line('overtimePremium', '200', '20')], '180.00'],
  ['2027-03', [line('overtimePremium', '200', '10')], '120.00'],
  ['2026-03', [{ ...line('overtimePremium', '200', '10'), premiumPercent: '100' }], '100.00'],
  [
    '2026-03',
    [line('overtimePremium', '100', '10'), line('overtimePremium', '80', '10')],
    '140.00',
  ],
])('tax-free overtime premiums in %s, row %#', (month, premiums, free) => {
  expect(settle(month, [...salary, ...premiums]).amounts.taxFreeOvertimePremium).toBe(free);
});

test('what exceeds the sixth joins the tariff with its contributions', () => {
  // Sixth 6,000; contributions 1,536.30, of which two thirds belong inside it.
  expect(settle('2026-01', [...salary, line('specialPayment', '9000')]).amounts).toMatchObject({
    specialAboveSixth: '3000.00',
    taxBaseSpecial: '4975.80',
    wageTaxSpecial: '261.35',
    taxBase: '4945.80',
  });
});

describe('the control sixth', () => {
  function year(firstHalf: string, secondHalf: string, june: string): PayLine[][] {
    return Array.from({ length: 12 }, (_, at) => [
      line('salary', at < 6 ? firstHalf : secondHalf),
      ...(at === 5 ? [line('holidayPay', june)] : []),
    ]);
  }
  const falling = year('4000', '3000', '8000');

  test('takes relief back when pay has fallen', () => {
    // 1,000 less 17.07 % moves to June's 40 %: 331.72 more there, 360.86 − 311.11 less at 6 %.
    const december = settleInTurn(falling).at(-1);
    expect(december?.amounts).toMatchObject({
      controlSixth: '7000.00',
      wageTaxCorrection: '281.97',
      wageTax: '565.79',
    });
    expect(december?.yearToDate.specialMonths).toMatchObject([{ withinSixth: '7000.00' }]);
  });

  test('gives relief when pay has risen', () => {
    const december = settleInTurn(year('4000', '5000', '9000')).at(-1);
    expect(december?.amounts.wageTaxCorrection).toBe('-281.96');
  });

  test('takes nothing after parental leave or on an exit, unless on 31 December', () => {
    const correction = (months: PayLine[][], employment: object): string | undefined =>
      settleInTurn(months, employment).at(-1)?.amounts.wageTaxCorrection;
    expect(correction(falling, { controlSixthWaived: true })).toBe('0.00');
    expect(correction(falling.slice(0, 9), { exitDate: '2026-09-30' })).toBe('0.00');
    expect(correction(falling, { exitDate: '2026-12-31' })).toBe('281.97');
  });
});
