// What was deleted after its retention period still happened, so its reports are not cancelled.

import type { Employee } from '@kontor/contracts/payroll';
import type { Context } from '#platform/context';
import type { Filed } from './filed.ts';

/** A withdrawn settlement is kept. So a period before all of a person's settlements was purged. */
export async function withoutPurgedPeriods(
  { db, companyId }: Context,
  filed: Filed[],
): Promise<Filed[]> {
  if (filed.length === 0) return filed;
  const earliest = await db.settlement.groupBy({
    where: { companyId },
    by: ['employeeId'],
    _min: { month: true },
  });
  const firstMonths = new Map(earliest.map(({ employeeId, _min }) => [employeeId, _min.month]));
  return filed.filter(({ employeeId, period }) => {
    const first = firstMonths.get(employeeId);
    return first && first.slice(0, period.length) <= period;
  });
}

/** Someone who was ever settled can be deleted only after a purge. */
export async function withoutPurgedPersons(
  { db, companyId }: Context,
  employees: readonly Employee[],
  filed: Filed[],
): Promise<Filed[]> {
  const present = new Set(employees.map(({ id }) => id));
  const deleted = filed.map(({ employeeId }) => employeeId).filter((id) => !present.has(id));
  if (deleted.length === 0) return filed;
  const settled = await db.filedReport.groupBy({
    where: { companyId, kind: 'mbgm', employeeId: { in: deleted } },
    by: ['employeeId'],
  });
  const purged = new Set(settled.map(({ employeeId }) => employeeId));
  return filed.filter(({ employeeId }) => !purged.has(employeeId));
}
