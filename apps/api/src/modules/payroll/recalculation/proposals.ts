// Who needs a recalculation. The change log narrows down whom to look at; comparing inputs decides.

import { nameOf, type RecalculationProposal } from '@kontor/contracts/payroll';
import { monthFrom, shiftMonth, yearOf, type Month } from '@kontor/domain/calendar';
import { attempt, KontorError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { findLastClose } from '../closing/open-month.ts';
import { findEmployees, isExcluded } from '../employees/records.ts';
import { loadSetup } from '../settings/setup.ts';
import { isSame, prepareMonth, storedInput } from '../settlements/calculate.ts';
import { after } from '../settlements/settle.ts';
import { loadSheetsThrough, settledIn, type Worksheet } from '../worksheets/worksheet.ts';

const OF_ONE_PERSON = ['employee', 'absence'];
const OF_EVERYONE = [
  'payroll-law',
  'establishments',
  'wage-types',
  'pay-formulas',
  'wage-groups',
  'payroll-constants',
  'tariff-groups',
  'working-time-models',
  'absence-types',
];

/** So many people's months are held in memory at once. */
export const PEOPLE_AT_ONCE = 50;

export function earliestFor(openMonth: Month): Month {
  return monthFrom(yearOf(openMonth) - 1, 1);
}

export async function findProposals(context: Context): Promise<RecalculationProposal[]> {
  const last = await findLastClose(context);
  return last ? findStale(context, await findSuspects(context), last.month) : [];
}

/** Undefined stands for everyone. */
export async function findSuspects(context: Context): Promise<string[] | undefined> {
  const last = await findLastClose(context);
  if (!last) return undefined;
  const changes = await context.db.change.groupBy({
    where: {
      companyId: context.companyId,
      id: { gt: last.changeMark },
      subject: { in: [...OF_ONE_PERSON, ...OF_EVERYONE] },
    },
    by: ['subject', 'key'],
  });
  if (changes.some(({ subject }) => OF_EVERYONE.includes(subject))) return undefined;
  return [...last.toCheck, ...changes.map(({ key }) => key)];
}

export async function findStale(
  context: Context,
  employeeIds: string[] | undefined,
  through: Month,
): Promise<RecalculationProposal[]> {
  if (employeeIds?.length === 0) return [];
  const months = await closedMonthsFrom(context, earliestFor(shiftMonth(through, 1)));
  const employees = await findEmployees(context, { id: { in: employeeIds } });
  const setup = await loadSetup(context);
  const proposals = [];
  for (let done = 0; done < employees.length; done += PEOPLE_AT_ONCE) {
    const people = employees.slice(done, done + PEOPLE_AT_ONCE);
    for (const sheet of await loadSheetsThrough(
      context,
      setup,
      people,
      months[0] ?? through,
      through,
    )) {
      const from = firstStaleMonth(sheet, months);
      if (from)
        proposals.push({ employeeId: sheet.employee.id, name: nameOf(sheet.employee), from });
    }
  }
  return proposals;
}

/** Only those in which Kontor has settled: another program may have done the earlier ones. */
export async function closedMonthsFrom({ db, companyId }: Context, from: Month): Promise<Month[]> {
  const rows = await db.payrollMonth.findMany({
    where: { companyId, month: { gte: from }, closedAt: { not: null } },
    select: { month: true },
    orderBy: { month: 'asc' },
  });
  return rows.map(({ month }) => month);
}

/** Who is not to be settled takes part only where they were settled all the same. */
export function takesPart({ employee, current }: Worksheet, month: Month): boolean {
  return !isExcluded(employee, month) || current.some((each) => each.month === month);
}

function firstStaleMonth(sheet: Worksheet, months: readonly Month[]): Month | undefined {
  let ahead = sheet;
  for (const month of months) {
    const prepared = takesPart(sheet, month) ? attempt(() => prepareMonth(ahead, month)) : [];
    if (prepared instanceof KontorError) return month;
    const standing = prepared.flatMap(({ employmentId, input }) => {
      const kept = settledIn(sheet, employmentId, month);
      return kept && isSame(kept.input, storedInput(input)) ? kept : [];
    });
    if (standing.length < prepared.length) return month;
    ahead = after(ahead, month, standing);
  }
  return undefined;
}
