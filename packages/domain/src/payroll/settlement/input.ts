// What a settlement is made from.

import type { CalendarDate, Month } from '../../calendar/index.ts';
import type { Figure } from '../../explanation/index.ts';
import type { CommuterKind, Shares, State } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import type { Wording } from '../../wording/index.ts';
import type { Garnishment } from '../garnishment/garnish.ts';
import type { Classification } from '../wage-types/classification.ts';
import type { CompensationKind, SchemeKey } from '../wage-types/schemes.ts';
import type { YearToDate } from './year-to-date.ts';

export const EMPLOYEE_GROUPS = [
  'salaried',
  'worker',
  'salaried-apprentice',
  'worker-apprentice',
  'salaried-marginal',
  'worker-marginal',
  'salaried-free',
  'worker-free',
  'managing-director',
  'shareholder-director',
  'pensioner',
] as const;
export type EmployeeGroup = (typeof EMPLOYEE_GROUPS)[number];

/** Agreed for at least a month, for less, or for single days. */
export type Duration = 'regular' | 'short' | 'casual';
export type FixedRates = 'usual' | 'without-allowance' | 'none';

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
  /** What the employer pays a month towards a public transport ticket. */
  readonly ticket?: string | null;
}

/** A tariff group that Kontor does not know. Its rates, in percent, replace the standard ones. */
export interface OwnTariffGroup {
  readonly code: string;
  readonly supplements: readonly string[];
  readonly regular: Shares;
  readonly special: Shares;
  readonly reliefs: boolean;
}

export interface Employment {
  /** As agreed. Whether a month is marginal is decided by its pay. */
  readonly group: EmployeeGroup;
  readonly duration?: Duration;
  readonly birthDate: CalendarDate;
  readonly entryDate: CalendarDate;
  /** From when service counts; by default the entry. */
  readonly seniorityDate?: CalendarDate | null;
  readonly exitDate?: CalendarDate | null;
  /** The calendar days by which each compensation extends the insurance. */
  readonly compensationDays?: Readonly<Record<CompensationKind, number>>;
  /** Of the place of work. */
  readonly state: State;
  /** The first day with contributions; none under the old severance system. */
  readonly severanceFundFrom?: CalendarDate | null;
  /** Where more than the legal rate is agreed. */
  readonly severanceFundPercent?: string | null;

  readonly tariffGroup?: OwnTariffGroup | null;
  readonly uninsured?: boolean;
  readonly chamberLevyFree?: boolean;
  readonly housingLevyFree?: boolean;
  readonly insolvencyLevyFree?: boolean;
  readonly lowPayReductionWaived?: boolean;
  readonly withoutSpecialPayments?: boolean;
  readonly eCardFeeExempt?: boolean;
  readonly pensionEntitledFrom?: CalendarDate | null;
  readonly pensionDeferred?: boolean;
  /** Works beside a standard pension. */
  readonly drawsPension?: boolean;

  readonly children?: readonly Child[];
  /** Sole earner or single parent. */
  readonly soleEarner?: boolean;
  /** For a pensioner whose partner has hardly any income, in place of the sole earner's credit. */
  readonly raisedPensionerCredit?: boolean;
  readonly commuter?: Commuter | null;
  /** Rules out the commuter allowance. The benefit itself is a pay line. */
  readonly companyCar?: boolean;
  /** From the tax office's allowance notice (Freibetragsbescheid). */
  readonly monthlyTaxAllowance?: Money;
  /** Of the gross pay, in place of the tariff. */
  readonly flatTaxPercent?: string | null;
  readonly fixedRates?: FixedRates;
  readonly limitedTaxLiability?: boolean;
  readonly mainlyNightWork?: boolean;
  /** The year had parental leave, sickness benefit or another ground of § 77 (4a) EStG. */
  readonly controlSixthWaived?: boolean;

  /** A protected disabled employee bears no DB, DZ, municipal tax or Vienna levy. */
  readonly disabled?: boolean;
  readonly startUpRelief?: boolean;
  /** For grounds such as short hours. State, age and apprenticeship are tested anyway. */
  readonly viennaLevyExempt?: boolean;
}

export interface WageType {
  readonly key: string;
  readonly name: Wording;
  readonly scheme: SchemeKey;
  readonly classification: Classification;
  /** The amount is that of a full month and shrinks with the insured days. */
  readonly prorated: boolean;
}

export interface PayLine {
  readonly wageType: WageType;
  readonly amount: Money;
  /** Hours, days or kilometres. What is tax free often depends on them. */
  readonly quantity?: string | null;
  /** The rate of an overtime premium, where it may exceed the favoured one. */
  readonly premiumPercent?: string | null;
  /** How the amount came about. */
  readonly basis?: Figure;
}

/** What a clerk sets for one month. Each takes the place of what the dates and the law give. */
export interface MonthParameters {
  readonly svDays?: number | null;
  readonly taxDays?: number | null;
  readonly severanceFundDays?: number | null;
  /** The days of the month on which a casual employee worked. */
  readonly casualDays?: readonly number[];
  /** Favoured hours that another employment has used in this month. */
  readonly overtimeHoursUsed?: string | null;
  readonly eCardFee?: string | null;
  readonly viennaLevy?: string | null;
}

export const SV_ROUNDINGS = ['summed', 'per-component'] as const;

export interface SettlementOptions {
  readonly eCardFee: boolean;
  /** Whether the employee's share is rounded once or for each component. */
  readonly svRounding: (typeof SV_ROUNDINGS)[number];
  /** Only members of the Economic Chamber pay DZ. */
  readonly chamberMember: boolean;
  /** The severance fund of marginal staff is paid once a year, with a surcharge. */
  readonly marginalFundYearly: boolean;
}

export interface SettlementInput {
  readonly month: Month;
  readonly employment: Employment;
  readonly lines: readonly PayLine[];
  /** As the latest earlier settlement returned it. One of an earlier year counts as none. */
  readonly yearToDate?: YearToDate | null;
  readonly parameters?: MonthParameters;
  /** The person's pay from other employments in this month; low pay is judged on the whole. */
  readonly otherPay?: Readonly<Record<'regular' | 'special', string>>;
  /** Regular pay of the last twelve months, for voluntary severance pay. */
  readonly payOfLastYear?: string | null;
  readonly garnishment?: Garnishment | null;
  /** What recalculated months leave to be paid or withheld now. */
  readonly recalculationDifference?: string | null;
  /** The taxes and levies as they were settled, in a year whose wage tax can no longer change. */
  readonly keptTax?: Readonly<Record<string, string>> | undefined;
  readonly options?: Partial<SettlementOptions>;
}
