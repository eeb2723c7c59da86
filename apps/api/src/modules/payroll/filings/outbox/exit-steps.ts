// How far the filings of an exit have come, for its checklist.

import type { EmploymentRecord } from '@kontor/contracts/payroll';
import type { Context } from '#platform/context';
import { getEstablishment } from '../../settings/establishment.ts';
import { findFiled, inMode, latestOf } from './filed.ts';

/** The steps whose report is written. The clerk may still tick one that went another way. */
export async function filedExitSteps(
  context: Context,
  employeeId: string,
  { id, exitDate }: EmploymentRecord,
): Promise<{ deregistration?: true; wageStatement?: true }> {
  if (!exitDate) return {};
  const { eldaTest } = await getEstablishment(context);
  const filed = await findFiled(context, {
    employeeId,
    kind: { in: ['exit', 'l16'] },
    ...inMode(eldaTest),
  });
  const standing = [...latestOf(filed).values()].filter((each) => each.standing);
  const coversExit = standing.some(
    ({ period, standing: report }) =>
      period === exitDate.slice(0, 4) && (report?.[0]?.ENLZ ?? '') >= exitDate.slice(5),
  );
  return {
    ...(standing.some(({ subject }) => subject === `exit ${id} last`) && { deregistration: true }),
    ...(coversExit && { wageStatement: true }),
  };
}
