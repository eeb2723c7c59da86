import { endpoint } from '../../endpoint/index.ts';
import type { Catalogue } from '../records/catalogue.ts';
import { ESTABLISHMENTS } from './establishments.ts';
import {
  ACCOUNT_SCHEMES,
  AVERAGES,
  COMPANY_CONSTANTS,
  EMPLOYEE_CONSTANTS,
  FORMULAS,
  TARIFF_GROUPS,
  WAGE_GROUPS,
  WAGE_TYPE_CATALOGUE,
} from './pay.ts';
import { OWN_REPORTS } from './reports.ts';
import {
  ABSENCE_TYPES,
  ACCESS_PROFILES,
  CERTIFICATE_TEMPLATES,
  OWN_FIELDS,
  STAFF_GROUPS,
  WORKING_TIME_MODELS,
} from './staff.ts';

export * from './establishments.ts';
export * from './law-cells.ts';
export * from './pay.ts';
export * from './reports.ts';
export * from './staff.ts';

export const CATALOGUES = {
  establishments: ESTABLISHMENTS,
  'wage-types': WAGE_TYPE_CATALOGUE,
  'pay-formulas': FORMULAS,
  'wage-groups': WAGE_GROUPS,
  'payroll-account-schemes': ACCOUNT_SCHEMES,
  'payroll-constants': COMPANY_CONSTANTS,
  'employee-constants': EMPLOYEE_CONSTANTS,
  'pay-averages': AVERAGES,
  'tariff-groups': TARIFF_GROUPS,
  'staff-groups': STAFF_GROUPS,
  'working-time-models': WORKING_TIME_MODELS,
  'absence-types': ABSENCE_TYPES,
  'certificate-templates': CERTIFICATE_TEMPLATES,
  'employee-fields': OWN_FIELDS,
  'employee-access-profiles': ACCESS_PROFILES,
  'payroll-report-definitions': OWN_REPORTS,
};
export type CataloguePath = keyof typeof CATALOGUES;
export const ALL_CATALOGUES: readonly Catalogue[] = Object.values(CATALOGUES);

export function isCataloguePath(source: string): source is CataloguePath {
  return Object.hasOwn(CATALOGUES, source);
}

/** What one company can hand to another, each before those that refer to it. */
export const SHARED_CATALOGUES = [
  'pay-formulas',
  'wage-groups',
  'pay-averages',
  'payroll-constants',
  'employee-constants',
  'wage-types',
  'tariff-groups',
  'working-time-models',
  'absence-types',
  'certificate-templates',
  'employee-fields',
  'payroll-report-definitions',
] as const satisfies readonly CataloguePath[];

export const payrollDefinitionApi = {
  download: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-definitions',
    summary:
      'Download wage types, formulas, own reports and the like, for another company to import',
    access: 'payroll:read',
    response: 'download',
  }),
};
