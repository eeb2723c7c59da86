// Published examples of 2010, run through today's calculation with that year's values.

import { describe, expect, test } from 'vitest';
import { calendarDaysOfLeave, exitDatesOf } from '../pay/compensation.ts';
import { line } from '../settlement/examples.ts';
import { settle2010, repeat, centsOff } from './year-2010.ts';

describe('leave compensation', () => {
  const exit = (exitDate: string, special: string) =>
    settle2010(
      [
        ...repeat(5, [line('salary', '1500')]),
        [
          line('salary', '1500'),
          line('holidayPay', special),
          line('christmasPay', special),
          line('leaveCompensation', '346.15'),
          line('leaveCompensationSpecial', '57.69'),
        ],
      ],
      { exitDate, compensationDays: { notice: 0, leave: calendarDaysOfLeave('6', 6) } },
    );

  test.each([
    ['2010-07-15', 0, '2010-07-15', '2010-07-15'],
    ['2010-07-15', 10, '2010-07-25', '2010-07-31'],
    ['2010-07-15', 30, '2010-08-14', '2010-07-31'],
    ['2010-06-15', 5, '2010-06-20', '2010-06-30'],
    ['2010-06-15', 30, '2010-07-15', '2010-06-30'],
  ])('after an exit on %s with %i days', (date, days, insuranceEnds, taxEnds) => {
    expect(exitDatesOf(date, days)).toEqual({ insuranceEnds, taxEnds });
  });

  test('thirty working days extend the insurance by 35', () =>
    expect(calendarDaysOfLeave('30', 6)).toBe(35));

  test('inside the month', () => {
    const { amounts } = exit('2010-06-15', '687.50');
    expect(amounts).toMatchObject({
      svDays: '15',
      taxDays: '30',
      gross: '2528.84',
      svEmployeeSpecial: '244.56',
      svEmployee: '409.75',
      taxBase: '930.96',
      wageTax: '34.09',
      net: '2085.00',
      db: '113.80',
      dz: '10.12',
      municipalTax: '75.87',
    });
    expect(centsOff(amounts.employerCost, '3273.51')).toBeLessThanOrEqual(1);
  });

  test('into the next month', () => {
    const { amounts, laterMonths, tariffBlocks } = exit('2010-06-30', '750');
    expect(amounts).toMatchObject({
      gross: '3403.84',
      svEmployeeRegular: '271.05',
      svEmployeeSpecial: '256.05',
      svEmployeeLater: '62.02',
      taxBase: '1522.93',
      wageTaxRegular: '186.70',
      wageTaxSpecial: '40.31',
      net: '2587.71',
      db: '153.17',
      dz: '13.62',
      municipalTax: '102.12',
    });
    expect(laterMonths).toMatchObject([
      { month: '2010-07', svBaseRegular: '346.15', svEmployee: '62.02' },
    ]);
    expect(tariffBlocks).toMatchObject([
      { total: '1174.50' },
      { month: '2010-07', lastDay: 7, compensation: true },
    ]);
    expect(centsOff(amounts.employerCost, '4408.02')).toBeLessThanOrEqual(1);
  });
});
