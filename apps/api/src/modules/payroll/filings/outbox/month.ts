// The month's filing step: its own mBGM, and the corrections of months reported before.

import type { OutboxFile, PayrollMonth } from '@kontor/contracts/payroll';
import { eachMonth, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { holdPayroll } from '../../settings/establishment.ts';
import { nothingSettled } from '../../settlements/stored.ts';
import { isHeld, type Draft } from './drafts.ts';
import { dueContributions, openDesk, type Desk } from './due.ts';
import { inMode } from './filed.ts';
import { findOutboxFiles } from './files.ts';
import { describeFaults } from './shown.ts';
import { chooseDrafts, writeReports } from './write.ts';

const heldBack = defineError('report-held-back', (draft: Draft) => ({
  de: `Die Meldung für ${draft.name} ist zurückgehalten. ${describeFaults(draft, 'de')}`,
  en: `The report on ${draft.name} is held back. ${describeFaults(draft, 'en')}`,
}));

/** `isDue` is for the caller to turn into a state. */
export async function readFilingStep(
  context: Context,
  month: Month,
): Promise<Omit<PayrollMonth['filing'], 'state'> & { isDue: boolean }> {
  const desk = await openDesk(context);
  const due = await dueIn(desk, month);
  const held = context.rights.includes('payroll-all:read') ? due.filter(isHeld) : [];
  return {
    isDue: due.length > 0,
    test: desk.employer.setup.main.eldaTest,
    corrections: due.filter(({ period }) => period < month).length,
    heldBack: held.map((draft) => ({
      employeeId: draft.employeeId,
      name: draft.name,
      detail: describeFaults(draft, context.language),
    })),
    files: await filesOf(context, month),
  };
}

/** Answers with the first file if the staff work in several states, and each gets its own. */
export async function fileMbgm(context: Context, month: Month): Promise<OutboxFile> {
  const { eldaTest } = await holdPayroll(context);
  const desk = await openDesk(context);
  const due = await dueIn(desk, month);
  const chosen = chooseDrafts(
    [...desk.numberDrafts, ...due],
    due.map(({ reference }) => reference),
  );
  const written = new Set((await writeReports(context, month, chosen)).map(({ id }) => id));
  if (written.size === 0 && due[0]) throw heldBack(due[0]);

  const files = (await filesOf(context, month)).filter(({ test }) => test === eldaTest);
  const file = files.find(({ id }) => written.has(id)) ?? files.at(-1);
  if (!file) throw nothingSettled({ month });
  return file;
}

async function dueIn(desk: Desk, month: Month): Promise<Draft[]> {
  return dueContributions(desk, [...(await monthsToRecheck(desk, month)), month]);
}

function filesOf(context: Context, month: Month): Promise<OutboxFile[]> {
  return findOutboxFiles(context, {
    dataSet: 'MB',
    withdrawn: false,
    OR: [{ month }, { reports: { some: { period: month } } }],
  });
}

/** Reported months in which a settlement has been replaced, or added since. Ids grow with time. */
async function monthsToRecheck(
  { context: { db, companyId }, employer }: Desk,
  month: Month,
): Promise<Month[]> {
  const reported = await db.filedReport.findMany({
    where: {
      companyId,
      kind: 'mbgm',
      period: { lt: month },
      ...inMode(employer.setup.main.eldaTest),
    },
    select: { period: true, id: true },
    distinct: ['period'],
    orderBy: [{ period: 'asc' }, { id: 'asc' }],
  });
  const settled = await db.$queryRaw<
    { month: Month; through: Month; latest: string; replaced: boolean }[]
  >`
    SELECT month, max("insuredThrough") AS through, max(id::text) AS latest, NOT bool_and(standing) AS replaced
    FROM "Settlement" WHERE "companyId" = ${companyId}::uuid AND month < ${month} GROUP BY month`;
  return reported
    .filter(({ period, id }) =>
      settled.some(
        (each) =>
          (each.replaced || each.latest > id) &&
          eachMonth(each.month, each.through).includes(period),
      ),
    )
    .map(({ period }) => period);
}
