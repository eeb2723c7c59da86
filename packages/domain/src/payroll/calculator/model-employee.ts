// The calculator's employee: employed all year, liable to the severance fund, and too young for
// any relief by age.

import { dateFrom, monthFrom } from '../../calendar/index.ts';
import type { State } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { WAGE_TYPES } from '../wage-types/shipped.ts';
import type { Child, Commuter, Employment, PayLine, SettlementInput } from '../settlement/input.ts';

export const CALCULATOR_GROUPS = ['salaried', 'worker', 'apprentice', 'marginal'] as const;

export interface GrossNetInput {
  readonly year: number;
  readonly state: State;
  readonly group: (typeof CALCULATOR_GROUPS)[number];
  /** Give either this or `net`. */
  readonly monthlyGross?: string;
  /** The net of a month without a special payment. */
  readonly net?: string;
  /** `month` is 1 for January. Without an amount, a payment is one monthly gross. */
  readonly specialPayments?: readonly { readonly month: number; readonly amount?: string }[];
  readonly children?: { readonly under18: number; readonly from18: number };
  readonly familyBonusPercent?: number;
  readonly soleEarner?: boolean;
  readonly commuter?: Commuter | null;
  readonly benefitInKind?: string;
  readonly companyCar?: boolean;
  readonly monthlyTaxAllowance?: string;
  readonly employmentStartedFrom2027?: boolean;
}

const GROUPS = {
  salaried: { group: 'salaried', wageType: WAGE_TYPES.salary },
  worker: { group: 'worker', wageType: WAGE_TYPES.wage },
  apprentice: { group: 'salaried-apprentice', wageType: WAGE_TYPES.apprenticePay },
  marginal: { group: 'salaried-marginal', wageType: WAGE_TYPES.salary },
} as const;

/** How many years before the calculated one each thing happened. */
const YEARS_AGO = { born: 40, hired: 10, minorBorn: 2, adultBorn: 20 };

/** A month with the regular pay and no special payment. */
export function regularMonth(input: GrossNetInput, gross: Money, month: number): SettlementInput {
  const lines: PayLine[] = [
    { wageType: GROUPS[input.group].wageType, amount: gross },
    { wageType: WAGE_TYPES.benefitInKind, amount: Money.of(input.benefitInKind ?? 0) },
  ];
  return {
    month: monthFrom(input.year, month),
    employment: employmentOf(input),
    lines: lines.filter((line) => !line.amount.isZero()),
    options: { eCardFee: false },
  };
}

function employmentOf(input: GrossNetInput): Employment {
  const { year, state, soleEarner, commuter, companyCar, familyBonusPercent = 0 } = input;
  const ago = (years: number): string => dateFrom(year - years, 1, 1);
  const children = (length = 0, age: number): Child[] =>
    Array.from({ length }, () => ({ birthDate: ago(age), familyBonusPercent }));
  const entryDate = ago(input.employmentStartedFrom2027 ? 0 : YEARS_AGO.hired);
  return {
    group: GROUPS[input.group].group,
    birthDate: ago(YEARS_AGO.born),
    entryDate,
    severanceFundFrom: entryDate,
    state,
    children: [
      ...children(input.children?.under18, YEARS_AGO.minorBorn),
      ...children(input.children?.from18, YEARS_AGO.adultBorn),
    ],
    soleEarner,
    commuter,
    companyCar,
    monthlyTaxAllowance: Money.of(input.monthlyTaxAllowance ?? 0),
  };
}
