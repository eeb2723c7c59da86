import type { FormulaFunction } from '../scope.ts';
import { EMPLOYEE_FUNCTIONS } from './employee.ts';
import { HISTORY_FUNCTIONS } from './history.ts';
import { LINE_FUNCTIONS } from './line.ts';
import { RATE_FUNCTIONS } from './rates.ts';
import { SHORT_TIME_FUNCTIONS } from './short-time.ts';
import { WAGE_ACCOUNT_FUNCTIONS } from './wage-account.ts';

export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map(
  [
    ...LINE_FUNCTIONS,
    ...EMPLOYEE_FUNCTIONS,
    ...SHORT_TIME_FUNCTIONS,
    ...RATE_FUNCTIONS,
    ...[...HISTORY_FUNCTIONS, ...WAGE_ACCOUNT_FUNCTIONS].map((each) => ({
      ...each,
      readsHistory: true,
    })),
  ].map((each) => [each.name.toLowerCase(), each]),
);
