import { expect, test } from 'vitest';
import { automaticTaxCode, guessAccountType, needsTaxDecision, partnerKindOf } from './index.ts';

test.each([
  ['SKR03', '9999', undefined],
  ['SKR03', '08400', undefined],
  ['SKR03', '10000', 'customer'],
  ['SKR04', '69999', 'customer'],
  ['SKR04', '70000', 'supplier'],
  ['EKR', '200001', 'customer'],
  ['EKR', '300001', 'supplier'],
  ['EKR', '2000', undefined],
  ['EKR', '400001', undefined],
] as const)('in %s, %s is a partner of kind %s', (chart, number, kind) => {
  expect(partnerKindOf(chart, number)).toBe(kind);
});

test.each([
  ['SKR03', '86', 'asset'],
  ['SKR03', '1100', 'asset'],
  ['SKR03', '1610', 'liability'],
  ['SKR03', '1890', 'equity'],
  ['SKR03', '2661', 'revenue'],
  ['SKR03', '4580', 'expense'],
  ['SKR03', '8050', 'revenue'],
  ['SKR03', '48400', 'asset'],
  ['SKR03', '71000', 'liability'],
  ['SKR04', '2100', 'equity'],
  ['SKR04', '4580', 'revenue'],
  ['SKR04', '7310', 'expense'],
  ['EKR', '3710', 'liability'],
  ['EKR', '400001', 'revenue'],
  ['EKR', '8290', 'expense'],
] as const)('in %s, %s is of type %s', (chart, number, type) => {
  expect(guessAccountType(chart, number)).toBe(type);
});

test.each([
  ['SKR03', '8401', 'U19', false],
  ['SKR03', '8309', 'U7', false],
  ['SKR03', '3409', 'V19', false],
  ['SKR03', '8125', 'UIG', false],
  ['SKR03', '8410', undefined, true],
  ['SKR03', '8050', undefined, true],
  ['SKR03', '8200', undefined, false],
  ['SKR03', '4400', undefined, false],
  ['SKR03', '84001', undefined, false],
  ['SKR04', '4405', 'U19', false],
  ['SKR04', '5301', 'V7', false],
  ['SKR04', '5310', undefined, true],
  ['EKR', '4405', undefined, true],
] as const)('in %s, %s carries %s; the user must decide: %s', (chart, number, code, decide) => {
  expect(automaticTaxCode(chart, number)).toBe(code);
  expect(needsTaxDecision(chart, number)).toBe(decide);
});
