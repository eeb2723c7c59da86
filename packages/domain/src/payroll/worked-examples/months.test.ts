// Published examples of 2010, run through today's calculation with that year's values.

import { expect, test } from 'vitest';
import {
  MARGINAL_CHARGE_LIMIT,
  MARGINAL_LIMIT,
  payrollLawFor,
  SEVERANCE_MONTHS,
} from '../../law/payroll/index.ts';
import { decimal, Money } from '../../money/index.ts';
import { monthlyTaxOn } from '../calculator/tax-table.ts';
import { companyLevies } from '../employer/company-levies.ts';
import { monthsCovered } from '../garnishment/exempt-amount.ts';
import { EMPLOYEE, line } from '../settlement/examples.ts';
import type { PayLine } from '../settlement/input.ts';
import { monthsByService } from '../tax/termination.ts';
import { law, WITH_FUND, child, settle2010, repeat, centsOff, reliefs } from './year-2010.ts';

test('an ordinary month with overtime, a benefit in kind, an advance and a garnishment', () => {
  const lines = [
    line('salary', '2270'),
    line('overtimeBase', '158.37', '12'),
    line('overtimePremium', '79.19', '12'),
    line('bonus', '200'),
    line('benefitInKind', '350'),
    line('advance', '300'),
  ];
  const claims = [
    { id: '1', title: 'Bank', kind: 'ordinary', servedOn: '2009-01-01', open: '9000' } as const,
  ];
  const garnishment = { claims, dependants: 2, receivesSpecialPayments: true, manualAmount: '350' };
  const { amounts } = settle2010(
    [lines],
    { soleEarner: true, children: [child, child] },
    { garnishment },
  );
  expect(amounts).toMatchObject({
    gross: '2707.56',
    svBaseRegular: '3057.56',
    svEmployee: '552.51',
    taxFreeOvertimePremium: '65.99',
    taxBase: '2439.06',
    wageTax: '488.14',
    payout: '1016.91',
    db: '137.59',
    dz: '12.23',
    municipalTax: '91.73',
  });
  expect(centsOff(amounts.employerCost, '3616.58')).toBeLessThanOrEqual(1);
});

test('a year with a commuter allowance and two special payments', () => {
  const regular = [line('salary', '2500'), line('benefitInKind', '200')];
  const employment = {
    ...WITH_FUND,
    soleEarner: true,
    children: [child],
    commuter: { kind: 'small', km: 25, daysPerMonth: 20 } as const,
  };
  // The example prints 381.96 from an unrounded yearly tax of 4,583.5776. Rounded first, as the
  // ministry's calculator does, it is 381.97: a cent a month more tax and less net.
  expect(settle2010([regular], employment).amounts).toMatchObject({
    svEmployee: '487.89',
    taxBase: '2159.61',
    wageTax: '381.97',
    net: '1630.14',
    svEmployer: '589.41',
    db: '121.50',
    dz: '10.80',
    municipalTax: '81.00',
    bv: '41.31',
    employerCost: '3344.02',
  });

  const year = repeat(12, regular).map((lines, at) =>
    at === 5 || at === 10 ? [...lines, line('holidayPay', '2500')] : lines,
  );
  expect(settle2010(year, employment).yearToDate).toMatchObject({
    gross: '35000.00',
    svEmployee: '6708.18',
    wageTax: '4795.24',
    net: '23496.58',
  });
  const costs = year.map((_, at) =>
    Money.of(settle2010(year.slice(0, at + 1), employment).amounts.employerCost),
  );
  expect(Money.sum(costs).toString()).toBe('46666.24');
});

test('partial retirement', () => {
  const { amounts } = settle2010([
    [line('salary', '1500'), line('wageCompensation', '750'), line('partialRetirementBase', '750')],
  ]);
  expect(amounts).toMatchObject({
    svBaseRegular: '3000.00',
    svEmployee: '414.08',
    taxBase: '1835.92',
    wageTax: '300.94',
    net: '1534.98',
    svBorneByEmployer: '128.03',
    dbBase: '2378.03',
  });
});

test.each<[PayLine[], object, string]>([
  [[line('salary', '1500')], { svEmployee: '271.05', wageTax: '79.39', net: '1149.56' }, '1968.90'],
  [
    [line('salary', '1475'), line('provision', '25')],
    { svEmployee: '266.54', taxBase: '1208.46', net: '1136.55', bv: '22.57', db: '66.38' },
    '1961.10',
  ],
  [
    [line('salary', '1475'), line('provision', '5'), line('provisionBelowMinimum', '20')],
    {
      net: '1136.55',
      bv: '22.87',
      svBorneByEmployer: '3.62',
      dbBase: '1478.62',
      municipalTax: '44.36',
      db: '66.54',
      dz: '5.91',
    },
    '1969.66',
  ],
])('future provision, case %#', (lines, expected, cost) => {
  const { amounts } = settle2010([lines], WITH_FUND);
  expect(amounts).toMatchObject(expected);
  expect(centsOff(amounts.employerCost, cost)).toBeLessThanOrEqual(1);
});

test('the reduction of unemployment insurance', () => {
  expect(
    reliefs(
      settle2010([[line('salary', '1100')]], {}, { otherPay: { regular: '600', special: '0' } }),
    ),
  ).toEqual([]);
  expect(reliefs(settle2010([[line('salary', '1500'), line('holidayPay', '1000')]]))).toEqual([
    '-30.00',
  ]);
  const third = (amount: string) =>
    settle2010(
      ['3800', '4000', amount].map((each) => [
        line('salary', '4000'),
        line('specialPayment', each),
      ]),
    );
  expect([
    third('1600').amounts.svBaseSpecial,
    reliefs(third('1600')),
    reliefs(third('1000')),
  ]).toEqual(['420.00', [], ['-12.60']]);

  const leaver = [
    line('salary', '1300'),
    line('holidayPay', '1400'),
    line('noticeCompensation', '1200'),
    line('leaveCompensation', '185'),
    line('leaveCompensationSpecial', '300'),
  ];
  expect(
    reliefs(
      settle2010([...repeat(6, []), leaver], {
        exitDate: '2010-07-31',
        compensationDays: { notice: 31, leave: 4 },
      }),
    ),
  ).toEqual(['-13.00', '-24.00', '-5.55']);
});

test('bad weather adds a base of the pay lost', () => {
  const { tariffBlocks } = settle2010([[line('wage', '1000'), line('badWeather', '600')]]);
  expect(tariffBlocks[0]?.bases).toMatchObject([
    { type: 'AB', amount: '1600.00' },
    { type: 'SW', amount: '400.00', positions: [{ percent: '7.65' }] },
  ]);
});

test('a notional base raises only the severance fund', () => {
  expect(settle2010([[line('serviceFundBase', '435.90')]], WITH_FUND).amounts).toMatchObject({
    bv: '6.67',
    net: '0.00',
    svEmployer: '0.00',
    db: '0.00',
  });
});

// Of a salary of 3,000.00: the pay of the days before, and the notional base of those after.
test.each([
  ['service from 7 May', '600', line('serviceFundBase', '363.25'), '963.25', '14.74'],
  ['maternity from 10 May', '900', line('maternityFundBase', '2200'), '3100.00', '47.43'],
  ['a later month of maternity', '0', line('maternityFundBase', '3000'), '3000.00', '45.90'],
  ['sickness benefit alone', '0', line('sicknessFundBase', '1500'), '1500.00', '22.95'],
])('the fund base with %s', (_, pay, notional, bvBase, bv) => {
  const { amounts } = settle2010([[line('salary', pay), notional]], WITH_FUND);
  expect(amounts).toMatchObject({ bvBase, bv, gross: `${pay}.00`, svBaseRegular: `${pay}.00` });
});

test.each([
  ['1460', '10.95', '16.43'],
  ['1460.01', '43.80', '65.70'],
])('the levies on a payroll of %s', (pay, municipal, db) => {
  const levies = companyLevies([settle2010([[line('salary', pay)]])], law);
  expect([levies.municipalTax, levies.db].map(({ amount }) => amount.value.toFixed(2))).toEqual([
    municipal,
    db,
  ]);
});

test('the tax on a monthly base', () =>
  expect(monthlyTaxOn({ year: 2010, base: '2463.57', children: 2 }, law).value.toFixed(2)).toBe(
    '498.74',
  ));

test('the months that termination pay covers', () => {
  expect([10, 32].map((days) => monthsCovered(days, law))).toEqual([1, 2]);
  expect(
    monthsByService(SEVERANCE_MONTHS, {
      employment: { ...EMPLOYEE, entryDate: '2005-01-01' },
      month: '2010-01',
      law,
    }).value.toNumber(),
  ).toBe(3);
});

test('the threshold of the charge on marginal staff is one and a half limits', () => {
  expect(Money.of('374.02').times('1.5').toString()).toBe('561.03');
  for (const month of ['2024-01', '2025-01', '2026-01', '2027-01']) {
    const then = payrollLawFor(month);
    expect(then.figure(MARGINAL_CHARGE_LIMIT).value).toEqual(
      then.figure(MARGINAL_LIMIT).value.times('1.5'),
    );
  }
});

test('January, recalculated after a raise, leaves 56.34 to be paid in June', () => {
  const family = { soleEarner: true, children: [child, child] };
  const january = (pay: string, overtime: string, premium: string) =>
    settle2010(
      [
        [
          line('salary', pay),
          line('overtimeBase', overtime, '12'),
          line('overtimePremium', premium, '12'),
          line('benefitInKind', '350'),
          line('advance', '200'),
        ],
      ],
      family,
    ).amounts;
  const [before, after] = [
    january('2413.04', '150.88', '75.44'),
    january('2520', '158.37', '79.19'),
  ];

  expect(before).toMatchObject({
    svBaseRegular: '2989.36',
    svEmployee: '540.18',
    taxFreeOvertimePremium: '62.87',
    taxBase: '2386.31',
    wageTax: '465.35',
    payout: '1433.83',
  });
  expect(after).toMatchObject({
    svBaseRegular: '3107.56',
    svEmployee: '561.54',
    taxFreeOvertimePremium: '65.99',
    taxBase: '2480.03',
    wageTax: '505.85',
    payout: '1490.17',
  });
  const recalculationDifference = decimal(after.payout).minus(before.payout).toFixed(2);
  const { amounts } = settle2010(repeat(6, [line('salary', '2520')]), family, {
    recalculationDifference,
  });
  expect(decimal(amounts.payout).minus(amounts.net).toFixed(2)).toBe('56.34');
});
