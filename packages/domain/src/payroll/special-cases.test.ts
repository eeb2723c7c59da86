// Expected values are worked out from the statutes, with the arithmetic beside them.

import { expect, test } from 'vitest';
import { payrollLawFor } from '../law/payroll/index.ts';
import { Money } from '../money/index.ts';
import type { Claim } from './garnishment/ranks.ts';
import { companyCarBenefit } from './pay/benefits.ts';
import { EMPLOYEE, line, settle } from './settlement/examples.ts';
import type { Employment, PayLine } from './settlement/input.ts';
import { solveLine } from './settlement/net-to-gross.ts';
import * as fc from 'fast-check';

const salary = line('salary', '3000');
const OLD_SYSTEM = { entryDate: '2000-01-01', severanceFundFrom: null, exitDate: '2026-03-31' };

test.each<[string, PayLine[], Partial<Employment>, object]>([
  ['premiums up to 400', [salary, line('shiftPremium', '450')], {}, { taxFreePremiums: '400.00' }],
  [
    'premiums of a night worker',
    [salary, line('shiftPremium', '650')],
    { mainlyNightWork: true },
    { taxFreePremiums: '600.00' },
  ],
  [
    'mileage above the legal rate',
    [salary, line('mileage', '60', '100')],
    {},
    { gross: '3060.00', svBaseRegular: '3010.00', dbBase: '3010.00' },
  ],
  [
    'an employee premium before July',
    [salary, line('employeePremium', '500')],
    {},
    { taxBase: '2867.55', regularPay: '3000.00' },
  ],
  [
    'union dues',
    [salary, line('unionDues', '30')],
    {},
    { taxBase: '2427.90', deductions: '30.00' },
  ],
  // 6 % of 42,000 is less than 283.82 × 14.
  [
    'statutory severance pay',
    [salary, line('severance', '42000')],
    OLD_SYSTEM,
    { wageTaxSeverance: '2520.00', svBaseRegular: '3000.00', dbBase: '3000.00' },
  ],
  [
    'severance pay on pay that bears no tax',
    [line('salary', '1200'), line('severance', '16800')],
    OLD_SYSTEM,
    { wageTaxSeverance: '0.00' },
  ],
  // A quarter of 36,000; the twelfths are used up by the statutory pay.
  [
    'voluntary severance pay',
    [salary, line('severance', '42000'), line('voluntarySeverance', '10000')],
    OLD_SYSTEM,
    { taxBaseSeverance: '51000.00', taxBase: '3457.90' },
  ],
  [
    'back pay',
    [salary, line('backPay', '1000')],
    {},
    { taxFreeFifth: '163.86', taxBase: '3113.34' },
  ],
  [
    'a free service contract',
    [line('fee', '3000')],
    { group: 'salaried-free' },
    { svEmployee: '527.10', svEmployer: '614.40', wageTax: '0.00', db: '111.00' },
  ],
  [
    'a shareholding director',
    [line('directorsPay', '3000')],
    { group: 'shareholder-director' },
    { net: '3000.00', svEmployer: '0.00', municipalTax: '90.00' },
  ],
  ['a flat tax', [salary], { flatTaxPercent: '20' }, { wageTax: '600.00' }],
  // 20.98 % less 0.5 and 1.1.
  [
    'a new business',
    [salary],
    { startUpRelief: true },
    { svEmployee: '542.10', svEmployer: '581.40', db: '0.00', municipalTax: '90.00' },
  ],
  // Both shares without the levies: 37.45 %.
  [
    'unpaid leave',
    [line('salary', '2000'), line('unpaidLeave', '1000')],
    {},
    { svEmployeeUnpaidLeave: '374.50', bvBase: '2000.00' },
  ],
  [
    'partial retirement',
    [line('salary', '2250'), line('partialRetirementBase', '750')],
    {},
    { dbBase: '2250.00', svBaseRegular: '3000.00' },
  ],
  ['work abroad', [line('workAbroad', '3000')], {}, { taxBase: '983.16', dbBase: '1200.00' }],
])('%s', (_name, lines, employment, expected) => {
  expect(settle('2026-03', lines, employment).amounts).toMatchObject(expected);
});

test('each casual day is a block of its own', () => {
  const { marginal, tariffBlocks } = settle(
    '2026-03',
    [line('hourlyWage', '900')],
    { group: 'worker-marginal', duration: 'casual' },
    { parameters: { casualDays: [3, 5, 10, 11, 12] } },
  );
  expect(marginal).toBe(true);
  expect(tariffBlocks.map(({ firstDay, bases }) => [firstDay, bases[0]?.amount])).toEqual(
    [3, 5, 10, 11, 12].map((day) => [day, '180.00']),
  );
});

test.each([
  ['2026-01', 120, '50000', '720.00'],
  ['2026-01', 140, '40000', '800.00'],
  ['2026-01', 0, '50000', '0.00'],
  ['2027-01', 0, '40000', '150.00'],
])('a company car in %s with %i g', (month, co2, cost, benefit) => {
  expect(
    companyCarBenefit(
      { cost, co2, firstRegistered: '2025-03-01' },
      payrollLawFor(month),
    ).value.toFixed(2),
  ).toBe(benefit);
});

test('garnishment follows the ranks, and maintenance reaches deeper', () => {
  const claim = (id: string, servedOn: string, open: string): Claim => ({
    id,
    title: id,
    kind: 'ordinary',
    servedOn,
    open,
  });
  const withheld = (claims: Claim[], dependants = 0) =>
    settle(
      '2026-03',
      [salary],
      {},
      { garnishment: { claims, dependants, receivesSpecialPayments: true } },
    ).withheld.map(({ title, amount }) => `${title} ${amount}`);

  // Of 2,174.08, exempt are 1,308 + 30 % of 852; 610.48 are left.
  expect(
    withheld([
      claim('b', '2026-02-01', '3000'),
      claim('a', '2026-01-05', '10.48'),
      claim('c', '2026-02-01', '1000'),
    ]),
  ).toEqual(['b 450.00', 'a 10.48', 'c 150.00']);
  // With a child, exempt are 1,569 + 40 % of 591; against that child's claim, 75 % of 1,563.60.
  const maintenance = {
    ...claim('child', '2026-02-01', '5000'),
    kind: 'maintenance',
    monthly: '400',
  } as const;
  expect(withheld([claim('bank', '2026-01-05', '9000'), maintenance], 1)).toEqual([
    'bank 368.68',
    'child 632.70',
  ]);
});

// Of 610.48 that are attachable. The fee is 2 % up to 8.00, and later 1 % up to 4.00.
test.each([
  ['first', '9000', '602.48', '8.00'],
  ['further', '9000', '606.48', '4.00'],
  ['first', '200', '200.00', '4.00'],
  ['further', '608', '606.48', '4.00'],
] as const)('the fee on a %s payment towards %s', (fee, open, garnished, garnishmentFee) => {
  const claim = { id: 'a', title: 'a', kind: 'ordinary', servedOn: '2026-01-05' } as const;
  const claims = [{ ...claim, open, fee }];
  const garnishment = { claims, dependants: 0, receivesSpecialPayments: true };
  const { amounts, withheld } = settle('2026-03', [salary], {}, { garnishment });
  expect(amounts).toMatchObject({ garnished, garnishmentFee });
  expect(withheld).toMatchObject([{ amount: garnished, repaid: garnished }]);
  const parts = [amounts.payout, garnished, garnishmentFee].map((each) => Money.of(each));
  expect(Money.sum(parts).toString()).toBe('2174.08');
});

// 30,000.00 a year bear 1,690.60 + 2,402.40; of the credits, 1,494 ÷ 9,880 and 1,494 ÷ 6,878 are left.
test.each([
  [false, '328.23'],
  [true, '313.90'],
])('a pension with the raised credit: %s', (raisedPensionerCredit, wageTax) => {
  const pensioner = { group: 'pensioner', raisedPensionerCredit } as const;
  expect(settle('2026-03', [line('pension', '2500')], pensioner).amounts.wageTax).toBe(wageTax);
});

test('solving one line returns the net', async () => {
  const cents = fc.integer({ min: 240_000, max: 900_000 });
  await fc.assert(
    fc.property(cents, (amount) => {
      const net = Money.of(amount).times(1, 100);
      const input = { month: '2026-03', employment: EMPLOYEE, lines: [salary, line('bonus', '0')] };
      const bonus = solveLine(input, 1, net, payrollLawFor(input.month));
      expect(settle(input.month, [salary, line('bonus', bonus.toString())]).amounts.net).toBe(
        net.toString(),
      );
    }),
    { seed: 11, numRuns: 25 },
  );
});
