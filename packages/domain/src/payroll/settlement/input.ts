// What a settlement is made from.

import type { CalendarDate, Month } from '../../calendar/index.ts';
import type { CommuterKind, State } from '../../law/payroll/index.ts';
import type { Money } from '../../money/index.ts';
import type { Wording } from '../../wording/index.ts';
import type { YearToDate } from './year-to-date.ts';

export const EMPLOYEE_GROUPS = [
  'salaried',
  'worker',
  'salaried-apprentice',
  'worker-apprentice',
  'salaried-marginal',
  'worker-marginal',
] as const;
export type EmployeeGroup = (typeof EMPLOYEE_GROUPS)[number];

/** A child for whom family allowance is paid in the month. */
export interface Child {
  readonly birthDate: CalendarDate;
  readonly familyBonusPercent: number;
}

export interface Commuter {
  readonly kind: CommuterKind;
  /** One way, in whole kilometres. */
  readonly km: number;
  readonly daysPerMonth: number;
}

export interface Employment {
  /** As agreed. Whether a month is marginal is decided by its pay. */
  readonly group: EmployeeGroup;
  readonly birthDate: CalendarDate;
  readonly entryDate: CalendarDate;
  readonly exitDate?: CalendarDate | null;
  /** Of the place of work. */
  readonly state: State;
  /** The first day with contributions; none under the old severance system. */
  readonly severanceFundFrom?: CalendarDate | null;
  readonly children?: readonly Child[];
  /** Sole earner or single parent. */
  readonly soleEarner?: boolean;
  readonly commuter?: Commuter | null;
  /** Rules out the commuter allowance. The benefit itself is a pay line. */
  readonly companyCar?: boolean;
  /** From the tax office's allowance notice (Freibetragsbescheid). */
  readonly monthlyTaxAllowance?: Money;
  /** For grounds such as short hours. State, age and apprenticeship are tested anyway. */
  readonly viennaLevyExempt?: boolean;
  readonly pensionEntitledFrom?: CalendarDate | null;
  readonly pensionDeferred?: boolean;
  /** The year had parental leave, sickness benefit or another ground of § 77 (4a) EStG. */
  readonly controlSixthWaived?: boolean;
}

export const SV_CLASSES = ['regular', 'special', 'free'] as const;
export const TAX_CLASSES = ['tariff', 'overtime-premium', 'special', 'free'] as const;
export const PAYMENTS = ['cash', 'in-kind', 'deduction'] as const;

export interface Classification {
  readonly sv: (typeof SV_CLASSES)[number];
  readonly tax: (typeof TAX_CLASSES)[number];
  readonly severanceFund: boolean;
  /** DB, DZ and municipal tax. */
  readonly levies: boolean;
  /** A deduction comes off the net, and lowers each base that it is classified for. */
  readonly payment: (typeof PAYMENTS)[number];
}

export interface WageType {
  readonly key: string;
  readonly name: Wording;
  readonly classification: Classification;
  /** The amount is that of a full month and shrinks with the insured days. */
  readonly prorated: boolean;
}

export interface PayLine {
  readonly wageType: WageType;
  readonly amount: Money;
  /** An overtime premium needs them. */
  readonly hours?: string | null;
  /** The rate of an overtime premium, where it may exceed the favoured one. */
  readonly premiumPercent?: string | null;
}

export const SV_ROUNDINGS = ['summed', 'per-component'] as const;

export interface SettlementOptions {
  readonly eCardFee: boolean;
  /** Whether the employee's share is rounded once or for each component. */
  readonly svRounding: (typeof SV_ROUNDINGS)[number];
  /** Only members of the Economic Chamber pay DZ. */
  readonly chamberMember: boolean;
}

export interface SettlementInput {
  readonly month: Month;
  readonly employment: Employment;
  readonly lines: readonly PayLine[];
  /** As the latest earlier settlement returned it. One of an earlier year counts as none. */
  readonly yearToDate?: YearToDate | null;
  /** Fewer insured days than the dates give, as during sickness benefit. */
  readonly svDays?: number | null;
  readonly options?: Partial<SettlementOptions>;
}
