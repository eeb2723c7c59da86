// There is no difference report: a changed mBGM is cancelled whole and reported anew.

import type { Employee, Establishment } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { marginalStaffCharge, payrollLawFor, type TariffBlock } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import type { ContributionReport } from '#prisma';
import { findEmployees } from '../employees/records.ts';
import { isSame } from '../settlements/calculate.ts';
import type { Settled } from '../settlements/stored.ts';

export interface Wanted {
  readonly employee: Employee;
  readonly block: TariffBlock;
}

export interface MbgmChanges {
  readonly toCancel: readonly ContributionReport[];
  readonly toReport: readonly Wanted[];
}

/** Test files and live files are kept apart: neither corrects the other. */
export async function findMbgmChanges(
  context: Context,
  month: Month,
  settlements: readonly Settled[],
  { eldaTest, contributionAccount }: Establishment,
): Promise<MbgmChanges> {
  const wanted = await wantedReports(context, month, settlements);
  const sent = await context.db.contributionReport.findMany({
    where: {
      companyId: context.companyId,
      cancelledInId: null,
      payrollFile: { month, test: eldaTest },
    },
    orderBy: { reference: 'asc' },
  });
  const sentFor = new Map(sent.map((report) => [report.employeeId, report]));
  const standing = new Set(
    wanted.flatMap(({ employee, block }) => {
      const report = sentFor.get(employee.id);
      const stands =
        report?.svNumber === employee.svNumber &&
        report.contributionAccount === contributionAccount &&
        isSame([report.blocks], [[block]]);
      return stands ? employee.id : [];
    }),
  );
  return {
    toCancel: sent.filter(({ employeeId }) => !standing.has(employeeId)),
    toReport: wanted.filter(({ employee }) => !standing.has(employee.id)),
  };
}

async function wantedReports(
  context: Context,
  month: Month,
  settlements: readonly Settled[],
): Promise<Wanted[]> {
  if (settlements.length === 0) return [];
  const results = settlements.map(({ result }) => result);
  const { tariffBlocks } = marginalStaffCharge(results, payrollLawFor(month));
  const blockOf = new Map(settlements.map(({ employeeId }, at) => [employeeId, tariffBlocks[at]]));
  const employees = await findEmployees(context, { id: { in: [...blockOf.keys()] } });
  return employees.flatMap((employee) => {
    const block = blockOf.get(employee.id);
    return block ? { employee, block } : [];
  });
}
