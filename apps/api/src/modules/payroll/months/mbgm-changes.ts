// There is no difference report: a changed mBGM is cancelled whole and reported anew.

import {
  nameOf,
  type Employee,
  type Establishment,
  type PersonWithAmount,
} from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { marginalStaffCharge, payrollLawFor, type TariffBlock } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import type { ContributionReport } from '#prisma';
import { loadCatalogue } from '../catalogues/store.ts';
import { findAllEmployees } from '../employees/records.ts';
import { loadOverrides } from '../settings/law.ts';
import { isSame } from '../settlements/calculate.ts';
import { reachingInto, type Settled } from '../settlements/stored.ts';

/** One person's report on one contribution account. */
export interface Wanted {
  readonly employee: Employee;
  readonly insurer: Establishment;
  readonly blocks: readonly [TariffBlock, ...TariffBlock[]];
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
  { eldaTest }: Establishment,
): Promise<MbgmChanges & { leftOut: PersonWithAmount[] }> {
  const all = await wantedReports(context, month, settlements);
  const isRegular = ({ blocks }: Wanted): boolean =>
    blocks.every(({ duration }) => duration === 'regular');
  const sent = await context.db.contributionReport.findMany({
    where: {
      companyId: context.companyId,
      cancelledInId: null,
      payrollFile: { month, test: eldaTest },
    },
    orderBy: { reference: 'asc' },
  });
  const sentFor = Map.groupBy(sent, ({ employeeId }) => employeeId);
  const standing = (wanted: Wanted): ContributionReport | undefined =>
    sentFor
      .get(wanted.employee.id)
      ?.find(
        (report) =>
          report.svNumber === wanted.employee.svNumber &&
          report.contributionAccount === wanted.insurer.contributionAccount &&
          isSame([report.blocks], [wanted.blocks]),
      );
  const kept = new Set(all.map(standing));
  return {
    toCancel: sent.filter((report) => !kept.has(report)),
    toReport: all.filter((wanted) => isRegular(wanted) && !standing(wanted)),
    leftOut: all
      .filter((wanted) => !isRegular(wanted))
      .map(({ employee, blocks }) => ({
        employeeId: employee.id,
        name: nameOf(employee),
        amount: totalOfBlocks(blocks).toString(),
      })),
  };
}

export function totalOfBlocks(blocks: readonly TariffBlock[]): Money {
  return Money.sum(blocks.map(({ total }) => Money.of(total)));
}

async function wantedReports(
  context: Context,
  month: Month,
  own: readonly Settled[],
): Promise<Wanted[]> {
  const settlements = [...(await reachingInto(context, month)), ...own];
  if (settlements.length === 0) return [];
  const law = payrollLawFor(month, await loadOverrides(context));
  const charged = marginalStaffCharge(
    own.map(({ result }) => result),
    law,
  ).tariffBlocks;
  const blocksOf = new Map(own.map((settlement, at) => [settlement, charged[at]]));
  const ofPerson = Map.groupBy(settlements, ({ employeeId }) => employeeId);
  const establishments = await loadCatalogue(context, 'establishments');

  return (await findAllEmployees(context, { id: { in: [...ofPerson.keys()] } })).flatMap(
    (employee) =>
      establishments.flatMap((insurer) => {
        const insured = (ofPerson.get(employee.id) ?? []).filter(
          ({ input }) => input.assignment.insurer === insurer.number,
        );
        const [first, ...rest] = insured
          .flatMap((each) => blocksOf.get(each) ?? each.result.tariffBlocks)
          .filter((block) => block.month === month)
          .sort((a, b) => a.firstDay - b.firstDay);
        return first ? { employee, insurer, blocks: [first, ...rest] as const } : [];
      }),
  );
}
