import { cases, deviations } from '@kontor/domain/payroll/reference-cases';
import { hasReference } from '@kontor/domain/testing';
import { describe, expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const { admin } = await sharedOffice();
const PATH = '/calculators/gross-net';
const employee = { year: 2026, state: 'Tirol', group: 'salaried' };

describe.skipIf(!hasReference)('reference years', () => {
  const years = cases.filter(({ kind }) => kind === 'year');

  test('there are some', () => expect(years).not.toEqual([]));

  test.each(years)('$input.year: $title', async (reference) => {
    const { bundesland: state, ...input } = reference.input;
    expect(deviations(reference, await admin.post(PATH, { ...input, state }))).toEqual([]);
  });
});

test('a net is solved for its gross, and each figure is explained', async () => {
  const answer = await admin.post(PATH, { ...employee, net: '2174.08' });
  expect(answer.regular.net).toBe('2174.08');
  expect(['2999.99', '3000.00']).toContain(answer.monthlyGross);
  expect(JSON.stringify(answer.explanation.regular.wageTax)).toContain('EStG');
});

test.each([
  ['gross-or-net', {}],
  ['gross-or-net', { monthlyGross: '3000', net: '2000' }],
  ['law-missing', { monthlyGross: '3000', year: 2031 }],
  ['input-invalid', { monthlyGross: '-1' }],
  ['input-invalid', { monthlyGross: '3000', state: 'Bayern' }],
])('bad input is refused as %s', async (code, fields) => {
  const problem = await admin.refusal('POST', PATH, { ...employee, ...fields });
  expect(problem).toMatchObject({ status: 422, code });
});
