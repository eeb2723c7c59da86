import type { EmployeeGroup, WageTypeKey } from '@kontor/domain/payroll';

export const BASIC_PAY = {
  salaried: 'salary',
  'salaried-marginal': 'salary',
  worker: 'wage',
  'worker-marginal': 'wage',
  'salaried-apprentice': 'apprenticePay',
  'worker-apprentice': 'apprenticePay',
  'salaried-free': 'fee',
  'worker-free': 'fee',
  'managing-director': 'directorsPay',
  'shareholder-director': 'directorsPay',
  pensioner: 'pension',
} as const satisfies Record<EmployeeGroup, WageTypeKey>;

/** The shipped wage types that an employment's terms can bring to a month by themselves. */
export const PROPOSED_ORIGINS = [
  ...Object.values(BASIC_PAY),
  'hourlyWage',
  'holidayPay',
  'christmasPay',
  'benefitInKind',
  'companyCar',
  'parking',
  'wageCompensation',
  'partialRetirementBase',
  'partialRetirementSpecialBase',
  'shortTimeSupport',
  'shortTimeBase',
  'leaveCompensation',
  'noticeCompensation',
] as const satisfies readonly WageTypeKey[];
