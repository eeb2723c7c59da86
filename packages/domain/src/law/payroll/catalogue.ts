import type { LawParameter } from '../parameter.ts';
import * as allowances from './allowances.ts';
import * as contributionRates from './contribution-rates.ts';
import * as employerLevies from './employer-levies.ts';
import * as garnishment from './garnishment.ts';
import * as socialInsurance from './social-insurance.ts';
import * as specialPayments from './special-payments.ts';
import * as termination from './termination.ts';
import * as wageTax from './wage-tax.ts';

export const PAYROLL_PARAMETERS: readonly LawParameter<unknown>[] = [
  wageTax,
  specialPayments,
  allowances,
  termination,
  socialInsurance,
  contributionRates,
  employerLevies,
  garnishment,
]
  .flatMap((subject) => Object.values<unknown>(subject))
  .filter((value): value is LawParameter<unknown> => 'rows' in Object(value));
