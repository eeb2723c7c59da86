// A person's heavy work of one year, for each contribution account.

import type { Employee } from '@kontor/contracts/payroll';
import { addMonths, monthFrom } from '@kontor/domain/calendar';
import { findLaw } from '@kontor/domain/law';
import { AT_HEAVY_WORK_AGES, AT_YEARLY_REPORT_DEADLINE } from '@kontor/domain/law/deadlines';
import { accountFields, addressOf, envelopeTo, type Employer } from '../employer.ts';
import { insurerOn } from './persons.ts';
import { about, dueAfter, personFields, type Wanted } from './wanted.ts';

export function heavyWorkOf(employer: Employer, employee: Employee, year: number): Wanted[] {
  const [firstDay, lastDay] = [`${year}-01-01`, `${year}-12-31`];
  const ages = findLaw(AT_HEAVY_WORK_AGES, lastDay)?.value;
  if (!ages) return [];
  const ofAge = addMonths(
    employee.birthDate,
    12 * ages[employee.sex === 'male' ? 'male' : 'other'],
  );

  const periods = employee.employments.flatMap((employment) =>
    employment.heavyWork.flatMap(({ kind, ...period }) => {
      const from = [period.from, employment.entryDate, ofAge].reduce(
        (a, b) => (a > b ? a : b),
        firstDay,
      );
      const to = [period.to, employment.exitDate].reduce<string>(
        (a, b) => (b && b < a ? b : a),
        lastDay,
      );
      return from <= to ? { kind, from, to, insurer: insurerOn({ employer, employment }, to) } : [];
    }),
  );
  const byAccount = Map.groupBy(
    periods.sort((a, b) => a.from.localeCompare(b.from)),
    ({ insurer }) => insurer.contributionAccount,
  );
  const { street, postcode, town } = addressOf(employer);

  return [...byAccount].flatMap(([account, own]) => {
    const insurer = own[0]?.insurer;
    if (!insurer) return [];
    const activities = own.flatMap(({ kind, from, to }, at) => [
      [`TART${at + 1}`, kind],
      [`TVON${at + 1}`, from.slice(5)],
      [`TBIS${at + 1}`, to.slice(5)],
    ]);
    const values = {
      SART: '65',
      ...accountFields(employer, insurer),
      DKFZ: 'A',
      DPLZ: postcode,
      DORT: town,
      DSTR: street,
      ...personFields(employee),
      GEBD: employee.birthDate,
      JAHR: String(year),
      ...Object.fromEntries(activities),
    };
    return {
      ...about(employee),
      subject: `heavy-work ${year} ${employee.id} ${account}`,
      kind: 'heavy-work',
      period: String(year),
      dueOn: dueAfter(monthFrom(year, 12), AT_YEARLY_REPORT_DEADLINE),
      envelope: envelopeTo(insurer, 'SM'),
      report: [values],
    };
  });
}
