import {
  DATE_FIELDS,
  FAMILY_FIELDS,
  INSURANCE_FIELDS,
  TAX_FIELDS,
  type Fields,
  type SettlementProblem,
} from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { KontorError } from '@kontor/domain/errors';
import type { Language } from '@kontor/domain/wording';
import type { EmploymentKey } from '../employees/terms.ts';

const TABS: [tab: string, fields: Fields][] = [
  ['dates', DATE_FIELDS],
  ['insurance', INSURANCE_FIELDS],
  ['tax', { ...TAX_FIELDS, commuter: TAX_FIELDS.commuterKind }],
  ['family', FAMILY_FIELDS],
];

/** Why a month could not be settled, with the way to the master data or the entry at fault. */
export function problemOf(
  { code, wording, path }: KontorError,
  key: EmploymentKey,
  month: Month,
  language: Language,
): SettlementProblem {
  const [tab] =
    TABS.find(([, fields]) => path.some((segment) => Object.hasOwn(fields, segment))) ?? [];
  const entry = { target: 'pay-entry', key: key.employmentId, parameters: { month } };
  const link =
    code === 'law-missing'
      ? { target: 'payroll-law', key: month }
      : tab
        ? { target: 'employee', key: key.employeeId, parameters: { tab } }
        : entry;
  return { code, detail: wording[language], path: path.join('.'), link };
}
