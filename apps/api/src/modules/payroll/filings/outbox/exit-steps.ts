// How far the filings of an exit have come, for its checklist.

import type { EmploymentRecord } from '@kontor/contracts/payroll';
import type { Context } from '#platform/context';
import { getEstablishment } from '../../settings/establishment.ts';
import { findFiled, inMode, latestOf, type Filed } from './filed.ts';

type Progress = 'unsent' | 'done' | undefined;

/** The steps whose report is written. The clerk may still tick one that went another way. */
export async function filedExitSteps(
  context: Context,
  employeeId: string,
  { id, exitDate }: EmploymentRecord,
): Promise<Partial<Record<'deregistration' | 'wageStatement', Progress>>> {
  if (!exitDate) return {};
  const { eldaTest } = await getEstablishment(context);
  const filed = await findFiled(context, {
    employeeId,
    kind: { in: ['exit', 'l16'] },
    ...inMode(eldaTest),
  });
  const standing = [...latestOf(filed).values()].filter((each) => each.standing);
  const statements = standing.filter(
    ({ period, standing: report }) =>
      period === exitDate.slice(0, 4) && (report?.[0]?.ENLZ ?? '') >= exitDate.slice(5),
  );
  return {
    deregistration: progressOf(standing.filter(({ subject }) => subject === `exit ${id} last`)),
    wageStatement: progressOf(statements),
  };
}

function progressOf(reports: readonly Filed[]): Progress {
  if (reports.length === 0) return undefined;
  return reports.some(({ state }) => state === 'written') ? 'unsent' : 'done';
}
