// Settles closed months anew, in order, because each builds on the totals of those before it.

import { z } from 'zod';
import {
  employmentIn,
  nameOf,
  recalculationApi,
  recalculationOrder,
  type Employee,
  type Recalculation,
  type RecalculationOrder,
} from '@kontor/contracts/payroll';
import { firstDayOf, formatMonth, type CalendarDate, type Month } from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import {
  backPayBetween,
  isTaxFinal,
  NO_BACK_PAY,
  sumOfBackPay,
  taxFiguresOf,
} from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { pageAmong } from '#platform/database';
import { notFound } from '#platform/errors';
import { route } from '#platform/http';
import { defineJob, startJob, type Progress } from '#platform/jobs';
import { findOpenMonth } from '../closing/open-month.ts';
import { coversMonth, findEmployees } from '../employees/records.ts';
import { onTrial } from '../records/trial.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { loadSetup } from '../settings/setup.ts';
import { calculate, prepareMonth } from '../settlements/calculate.ts';
import { enterPay } from '../settlements/entries.ts';
import { problemOf } from '../settlements/problems.ts';
import { after, hasChanged, settle } from '../settlements/settle.ts';
import {
  ownPayout,
  storeVersions,
  type NewSettlement,
  type Settled,
} from '../settlements/stored.ts';
import type { Prepared } from '../worksheets/input.ts';
import { loadSheetsThrough, settledIn, type Worksheet } from '../worksheets/worksheet.ts';
import { compared } from './comparison.ts';
import { employForBackPay } from './leavers.ts';
import {
  closedMonthsFrom,
  earliestFor,
  findProposals,
  PEOPLE_AT_ONCE,
  takesPart,
} from './proposals.ts';

const nothingClosed = defineError('nothing-to-recalculate', () => ({
  de: 'Aufgerollt werden nur abgeschlossene Monate. Einen offenen Monat rechnen Sie einfach neu ab.',
  en: 'Only closed months are recalculated. An open month is simply settled again.',
}));

const tooFarBack = defineError('recalculation-too-early', (p: { month: Month }) => ({
  de: `Aufrollen lässt sich frühestens ab ${formatMonth(p.month, 'de')}. Erfassen Sie Älteres als Nachzahlung.`,
  en: `A recalculation can begin in ${formatMonth(p.month, 'en')} at the earliest. Enter anything older as back pay.`,
}));

interface Course {
  readonly closed: readonly Month[];
  readonly openMonth: Month;
  readonly date: CalendarDate;
}

export const recalculationJob = defineJob({
  kind: 'recalculate-payroll',
  endpoint: recalculationApi.run,
  input: recalculationOrder.extend({ preview: z.boolean() }),
  run: (context, order, { progress }) => recalculate(context, order, progress),
});

export const recalculationRoutes = [
  route(recalculationApi.proposals, async (context, { query }) =>
    pageAmong(await findProposals(context), query),
  ),
  ...[recalculationApi.preview, recalculationApi.run].map((endpoint) =>
    route(endpoint, async (context, { body, queue }) => {
      await courseOf(context, body);
      const preview = endpoint === recalculationApi.preview;
      return startJob(context, queue, recalculationJob, { ...body, preview });
    }),
  ),
];

export async function recalculate(
  context: Context,
  order: RecalculationOrder & { preview: boolean },
  progress?: Progress,
): Promise<Recalculation> {
  await holdPayroll(context);
  const course = await courseOf(context, order);
  async function work(): Promise<Recalculation> {
    for (const { employmentId, month, version, ...entered } of order.entries)
      await enterPay(context, month, employmentId, entered, version);
    return settleAnew(context, order, course, progress);
  }
  return order.preview ? onTrial(context, work) : work();
}

async function settleAnew(
  context: Context,
  order: RecalculationOrder & { preview: boolean },
  course: Course,
  progress?: Progress,
): Promise<Recalculation> {
  const { language } = context;
  const {
    openMonth,
    closed: [from = openMonth],
  } = course;
  const setup = await loadSetup(context);
  const employees = await findEmployees(context, { id: { in: order.employeeIds } });
  if (employees.length < new Set(order.employeeIds).size) throw notFound().at('employeeIds');

  const outcome: Recalculation = { openMonth, people: [], skipped: [] };
  const leavers: Employee[] = [];
  for (let done = 0; done < employees.length; done += PEOPLE_AT_ONCE) {
    const people = employees.slice(done, done + PEOPLE_AT_ONCE);
    const versions: NewSettlement[] = [];
    for (const sheet of await loadSheetsThrough(context, setup, people, from, openMonth)) {
      const person = { employeeId: sheet.employee.id, name: nameOf(sheet.employee) };
      const fresh = attempt(() => newVersionsOf(sheet, course));
      if (fresh instanceof KontorError) {
        const key = { ...person, employmentId: employmentIn(sheet.employee, from).id };
        outcome.skipped.push({ ...key, ...problemOf(fresh, key, from, language) });
      } else if (fresh.length > 0) {
        versions.push(...fresh);
        if (hasNowhereToTax(sheet, fresh, openMonth)) leavers.push(sheet.employee);
        outcome.people.push({ ...person, ...compared(sheet, fresh, language) });
      }
    }
    if (!order.preview) await storeVersions(context, versions);
    await progress?.(done / employees.length);
  }

  if (order.preview || leavers.length === 0) return outcome;
  const employmentIds = await employForBackPay(context, setup.main, leavers, openMonth);
  const { skipped } = await settle(context, openMonth, { employmentIds, withLaterMonths: false });
  outcome.skipped.push(...skipped);
  return outcome;
}

async function courseOf(
  context: Context,
  { from, date = context.today }: RecalculationOrder,
): Promise<Course> {
  const openMonth = await findOpenMonth(context);
  if (openMonth === null || from >= openMonth) throw nothingClosed().at('from');
  if (from < earliestFor(openMonth)) throw tooFarBack({ month: earliestFor(openMonth) }).at('from');
  const earliestDate = firstDayOf(openMonth);
  return {
    openMonth,
    closed: await closedMonthsFrom(context, from),
    date: date < earliestDate ? earliestDate : date,
  };
}

/** Open months that are settled already are settled again too, now with the difference. */
function newVersionsOf(sheet: Worksheet, { closed, openMonth, date }: Course): NewSettlement[] {
  const versions: NewSettlement[] = [];
  let ahead = sheet;
  for (const month of new Set([...closed, ...sheet.current.map((each) => each.month)])) {
    if (month >= openMonth && versions.length === 0) break;
    const standing = (takesPart(sheet, month) ? prepareMonth(ahead, month) : []).map(
      (prepared): Settled => {
        const old = settledIn(sheet, prepared.employmentId, month);
        const fresh = calculate(sheet, prepared);
        if (old && !hasChanged(sheet, fresh)) return old;
        const version =
          month < openMonth
            ? replacing(
                old,
                isTaxFinal(month, date) ? withOldTax(sheet, prepared, old) : fresh,
                openMonth,
              )
            : fresh;
        versions.push(version);
        return version;
      },
    );
    const carried = [...sheet.carried, ...versions.flatMap(({ carry }) => carry ?? [])];
    ahead = { ...after(ahead, month, standing), carried };
  }
  return versions;
}

function hasNowhereToTax(
  { employee }: Worksheet,
  versions: readonly NewSettlement[],
  openMonth: Month,
): boolean {
  const { backPay } = sumOfBackPay(versions.flatMap(({ carry }) => carry ?? []));
  return backPay.isPositive() && !employee.employments.some((each) => coversMonth(each, openMonth));
}

function withOldTax(sheet: Worksheet, prepared: Prepared, old: Settled | undefined): NewSettlement {
  return calculate(sheet, {
    ...prepared,
    input: { ...prepared.input, keptTax: taxFiguresOf(old?.result) },
  });
}

function replacing(
  old: Settled | undefined,
  fresh: NewSettlement,
  recalculatedIn: Month,
): NewSettlement {
  const { employeeId, month, input, result } = fresh;
  return {
    ...fresh,
    carry: {
      employeeId,
      month,
      recalculatedIn,
      difference: ownPayout([fresh]).minus(ownPayout(old ? [old] : [])),
      ...(input.keptTax ? backPayBetween(old?.result, result) : NO_BACK_PAY),
    },
  };
}
