import { payrollLawFor } from '@kontor/domain/payroll';
import { expect, test } from 'vitest';
import { checkStatedTax } from './tax-check.ts';

// The yearly tariff on twelve times 2,457.90 is 3,405.84; a quarter of it is 851.46.
test.each([
  [{ B260: '2675.84' }, []],
  [{ B260: '2675.83' }, ['F7002']],
  [{ B260: '4257.30' }, []],
  [{ B260: '4257.31' }, ['F7003']],
  [{ B260: '0.00', ARTL: '08' }, []],
])('a statement with %j', (values, rules) => {
  const statement = { ARTL: '01', JALZ: '2026', BELZ: '01-01', ENLZ: '12-31', B245: '29494.80' };
  const findings = checkStatedTax({ ...statement, ...values }, payrollLawFor('2026-12'));
  expect(findings.map(({ rule }) => rule)).toEqual(rules);
});
