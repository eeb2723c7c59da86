import { expect, test } from 'vitest';
import { payrollLawFor } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import {
  basesAfterAllowance,
  companyLevies,
  marginalStaffCharge,
  severanceFundStart,
  type Employment,
  type SettlementRecord,
} from '../index.ts';
import { line, settle } from '../settlement/examples.ts';

const law = payrollLawFor('2026-03');
const earning = (pay: string): SettlementRecord => settle('2026-03', [line('salary', pay)]);

test.each([
  ['2026-01-15', '2026-02-15'],
  ['2026-01-31', '2026-03-01'],
  ['2002-12-31', null],
])('after an entry on %s the severance fund starts on %s', (entry, start) => {
  expect(severanceFundStart(entry)).toBe(start);
});

test('the severance fund takes the days from its start', () => {
  const employment = { entryDate: '2026-03-16', severanceFundFrom: '2026-04-16' };
  const bases = ['2026-03', '2026-04', '2026-05'].map(
    (month) => settle(month, [line('salary', '9000')], employment).amounts.bvBase,
  );
  expect(bases).toEqual(['0.00', '4500.00', '9000.00']);
});

// March 2026 has five Sundays, the last on the 29th.
test.each<[Partial<Employment>, string]>([
  [{}, '10.00'],
  [{ entryDate: '2026-03-18' }, '4.00'],
  [{ exitDate: '2026-03-10' }, '6.00'],
  [{ birthDate: '1971-02-10' }, '0.00'],
  [{ group: 'worker-apprentice' }, '0.00'],
  [{ viennaLevyExempt: true }, '0.00'],
])('the Vienna levy counts the weeks begun: %o', (employment, levy) => {
  const { amounts } = settle('2026-03', [line('salary', '3000')], { state: 'Wien', ...employment });
  expect(amounts.viennaLevy).toBe(levy);
});

test.each([
  ['1000', ['0.00', '0.00', '0.00']],
  ['1460', ['13.51', '1.42', '10.95']],
  ['1460.01', ['54.02', '5.69', '43.80']],
])('DB, DZ and municipal tax on a payroll of %s', (pay, amounts) => {
  const { db, dz, municipalTax } = companyLevies([earning(pay)], law);
  expect([db, dz, municipalTax].map(({ amount }) => amount.value.toFixed(2))).toEqual(amounts);
});

test('municipalities share the allowance by their payrolls', () => {
  const bases = basesAfterAllowance([Money.of('800'), Money.of('400')], law);
  expect(bases.map(({ value }) => value.toFixed(2))).toEqual(['70.00', '35.00']);
});

test('the charge on marginal staff starts above its threshold', () => {
  expect(marginalStaffCharge([earning('500'), earning('326.65')], law).amount.value.isZero()).toBe(
    true,
  );

  const full = earning('3000');
  const { amount, tariffBlocks } = marginalStaffCharge([earning('500'), full, earning('400')], law);
  expect(amount.value.toFixed(2)).toBe('174.60');
  expect(tariffBlocks[0]?.[0]?.bases[0]?.positions.at(-1)).toEqual({
    type: 'Z01',
    percent: '19.4',
    amount: '97.00',
  });
  expect(tariffBlocks[0]?.[0]?.total).toBe('110.15');
  expect(tariffBlocks[1]).toEqual(full.tariffBlocks);
});
