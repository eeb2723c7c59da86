import { expect, test } from 'vitest';
import { attempt } from '../../errors/index.ts';
import { line, settle } from './examples.ts';

const salary = [line('salary', '3000')];

test('a salary with expenses and an advance, from gross to payout and cost', () => {
  const record = settle('2026-03', [
    ...salary,
    line('travelExpenses', '80'),
    line('advance', '500'),
  ]);
  expect(record.amounts).toMatchObject({
    gross: '3080.00',
    svEmployee: '542.10',
    taxBase: '2457.90',
    wageTax: '283.82',
    net: '2254.08',
    payout: '1754.08',
    svEmployer: '629.40',
    bv: '45.90',
    db: '111.00',
    dz: '11.70',
    municipalTax: '90.00',
    employerCost: '3968.00',
  });
  expect(record).toMatchObject({ provisionalLaw: [], notices: [] });
});

test('a record survives JSON and stays small', () => {
  const lines = [...salary, line('christmasPay', '9000'), line('overtimePremium', '200', '20')];
  const record = settle('2026-11', lines, { entryDate: '2026-11-10', state: 'Wien' });
  const stored = JSON.stringify(record);
  expect(JSON.parse(stored)).toEqual(record);
  expect(stored.length).toBeLessThan(60_000);
});

test('a settlement of 2027 lists its provisional values, those carried forward too', () => {
  const keys = settle('2027-01', salary).provisionalLaw.map(({ key }) => key);
  expect(keys).toEqual(expect.arrayContaining(['payroll.tax.tariff', 'payroll.levy.dz']));
  expect(keys).not.toContain('payroll.tax.family-bonus');
});

test('the totals start afresh in a new year', () => {
  const { yearToDate } = settle('2025-12', salary);
  expect(settle('2026-01', salary, {}, { yearToDate }).yearToDate.gross).toBe('3000.00');
  expect(() => settle('2025-11', salary, {}, { yearToDate })).toThrow(RangeError);
});

test('deductions beyond the net are pointed out', () => {
  const { notices } = settle('2026-03', [...salary, line('advance', '2500')]);
  expect(notices).toMatchObject([{ code: 'negative-payout' }]);
});

test('a sixth that lacks the earlier months is pointed out', () => {
  const lines = [...salary, line('christmasPay', '3000')];
  expect(settle('2026-11', lines).notices).toMatchObject([{ code: 'earlier-months-missing' }]);
  expect(settle('2026-11', lines, { entryDate: '2026-11-01' }).notices).toEqual([]);
});

const children = [{ birthDate: '2020-01-01', familyBonusPercent: 75 }];
const commuter = { kind: 'small', km: 20.5, daysPerMonth: 20 } as const;

test.each<[string, (string | number)[], Parameters<typeof settle>]>([
  ['law-missing', [], ['2023-12', salary]],
  ['law-missing', [], ['2028-01', salary]],
  ['not-employed-in-month', ['month'], ['2026-03', salary, { exitDate: '2026-02-28' }]],
  [
    'sv-days-out-of-range',
    ['parameters', 'svDays'],
    ['2026-03', salary, {}, { parameters: { svDays: 31 } }],
  ],
  ['pay-base-negative', ['lines'], ['2026-03', [line('salary', '-1')]]],
  [
    'quantity-missing',
    ['lines', 1, 'quantity'],
    ['2026-03', [...salary, line('overtimePremium', '9')]],
  ],
  ['family-bonus-share', ['children', 0, 'familyBonusPercent'], ['2026-03', salary, { children }]],
  ['commute-not-whole', ['commuter'], ['2026-03', salary, { commuter }]],
])('refuses with %s', (code, path, input) => {
  expect(attempt(() => settle(...input))).toMatchObject({ code, path });
});
