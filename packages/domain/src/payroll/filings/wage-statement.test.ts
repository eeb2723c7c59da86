import { expect, test } from 'vitest';
import { payrollLawFor } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { line, settle } from '../settlement/examples.ts';
import type { SchemeKey } from '../wage-types/schemes.ts';
import { WAGE_TYPES } from '../wage-types/shipped.ts';
import { expectedTaxOf } from './expected-tax.ts';
import { FOREIGN_PAY } from './foreign-pay.ts';
import { foreignStatementOf, wageStatementOf } from './wage-statement.ts';

const [ABROAD, DEVELOPMENT] = FOREIGN_PAY;

function monthAbroad(scheme: SchemeKey, tax: 'tariff' | 'free') {
  const { salary } = WAGE_TYPES;
  const wageType = { ...salary, scheme, classification: { ...salary.classification, tax } };
  const lines = [line('salary', '1000'), { wageType, amount: Money.of(3000) }];
  const record = settle('2026-03', lines);
  return {
    ...record,
    lines: lines.map((each, at) => ({ ...each, parts: record.lines[at]?.parts ?? [] })),
  };
}

test('the tax-free 60 % of work abroad leave the ordinary statement with their contributions', () => {
  const month = monthAbroad('workAbroad', 'tariff');
  // 18.07 % of 1,800.00 and of the other 2,200.00.
  expect(foreignStatementOf([month], ABROAD)).toMatchObject({
    B210: '1800.00',
    B230: '325.26',
    BAUS: '1474.74',
    B245: '0.00',
  });
  expect(wageStatementOf([month])).toMatchObject({
    B210: '2200.00',
    BIEB: '397.54',
    B226: '0.00',
    B243: '0.00',
    B245: '1802.46',
  });
  expect(month.amounts.taxBase).toBe('1802.46');
});

test('development work has a statement of its own', () => {
  const month = monthAbroad('developmentWork', 'free');
  expect(foreignStatementOf([month], DEVELOPMENT)).toMatchObject({
    B210: '3000.00',
    ENTW: '2457.90',
  });
  expect(wageStatementOf([month])).toMatchObject({ B210: '1000.00', B245: '819.30' });
});

// The ministry's 3,000.00 a month: 3,901.84 − 496 a year, and 6 % of 4,975.80 − 620.
test.each([
  [{ B245: '29494.80', B220: '6000.00', B225: '1024.20' }, '3667.19'],
  [{ B245: '29494.80', FABO: '2000.16', ANZK: '1' }, '793.68'],
  [{ B245: '14747.40', ENLZ: '07-01' }, '1702.92'],
])('the yearly tariff on %j', (values, tax) => {
  const statement = { JALZ: '2026', BELZ: '01-01', ENLZ: '12-31', ...values };
  expect(expectedTaxOf(statement, payrollLawFor('2026-12')).toString()).toBe(tax);
});
