import { nameOf, payrollClosingApi } from '@kontor/contracts/payroll';
import { formatMonth, shiftMonth, yearOf, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { route } from '#platform/http';
import { coversMonth, findAllEmployees, isExcluded } from '../employees/records.ts';
import { monthIn } from '../months/path-parameters.ts';
import { loadCarries } from '../recalculation/carries.ts';
import { findStale, findSuspects } from '../recalculation/proposals.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { nothingSettled } from '../settlements/stored.ts';
import { checkOpen, findLastClose, findOpenMonth, noteBackdated } from './open-month.ts';
import { logYearChange } from './year-change.ts';

const NAMES_SHOWN = 5;

const stillUnsettled = defineError(
  'payroll-month-unsettled',
  (p: { names: string; count: number }) => ({
    de: `Noch nicht abgerechnet (${p.count}): ${p.names}. Rechnen Sie ab, oder schließen Sie den Monat trotzdem.`,
    en: `Not settled yet (${p.count}): ${p.names}. Settle them, or close the month all the same.`,
  }),
  'conflict',
);

const cannotReopen = defineError(
  'payroll-month-not-reopenable',
  () => ({
    de: 'Wieder öffnen lässt sich nur der letzte abgeschlossene Monat, nie der Dezember, und nur, solange danach nichts abgerechnet oder aufgerollt ist. Rollen Sie ihn stattdessen auf.',
    en: 'Only the last closed month can be reopened, never December, and only while nothing has been settled or recalculated since. Recalculate it instead.',
  }),
  'conflict',
);

const differenceUnsettled = defineError(
  'difference-unsettled',
  (p: { name: string; month: Month }) => ({
    de: `Rechnen Sie ${p.name} zuerst im ${formatMonth(p.month, 'de')} ab: Eine Nachzahlung ist noch zu versteuern.`,
    en: `Settle ${p.name} in ${formatMonth(p.month, 'en')} first: back pay is still to be taxed.`,
  }),
  'conflict',
);

export const closingRoutes = [
  route(payrollClosingApi.close, (context, { params, body }) =>
    closeMonth(context, monthIn(params), body.despiteUnsettled),
  ),
  route(payrollClosingApi.reopen, (context, { params }) => reopenMonth(context, monthIn(params))),
];

export async function closeMonth(
  context: Context,
  month: Month,
  despiteUnsettled = false,
): Promise<{ openMonth: Month }> {
  const { db, companyId, now } = context;
  await holdPayroll(context);
  await checkOpen(context, month);
  const openMonth = await findOpenMonth(context);
  // An empty month can be closed only in its turn, so that a slip cannot lock years ahead.
  if (
    month !== openMonth &&
    (await db.settlement.count({ where: { companyId, month, standing: true } })) === 0
  )
    throw nothingSettled({ month });
  await checkSettled(context, month, despiteUnsettled);

  await db.payrollMonth.createMany({ data: { companyId, month }, skipDuplicates: true });
  const toCheck = await findSuspects(context);
  const decembers = await db.payrollMonth.findMany({
    where: { companyId, month: { lte: month, endsWith: '-12' }, closedAt: null },
  });
  for (const december of decembers) await logYearChange(context, yearOf(december.month));
  await db.payrollMonth.updateMany({
    where: { companyId, month: { lte: month }, closedAt: null },
    data: { closedAt: now },
  });
  const stale = await findStale(context, toCheck, month);
  const { _max } = await db.change.aggregate({ where: { companyId }, _max: { id: true } });
  await db.payrollMonth.updateMany({
    where: { companyId, month },
    data: { changeMark: _max.id, toCheck: stale.map(({ employeeId }) => employeeId) },
  });
  return { openMonth: shiftMonth(month, 1) };
}

async function checkSettled(
  context: Context,
  month: Month,
  despiteUnsettled: boolean,
): Promise<void> {
  const unsettled = (
    await findAllEmployees(context, {
      employments: { every: { settlements: { none: { month, standing: true } } } },
    })
  ).filter((employee) => employee.employments.some((each) => coversMonth(each, month)));
  const carries = await loadCarries(context, { recalculatedIn: month });
  const untaxed = unsettled.find(({ id }) =>
    carries.some(({ employeeId, backPay }) => employeeId === id && !backPay.isZero()),
  );
  if (untaxed) throw differenceUnsettled({ name: nameOf(untaxed), month });
  const missing = unsettled.filter((employee) => !isExcluded(employee, month));
  if (missing.length > 0 && !despiteUnsettled)
    throw stillUnsettled({
      count: missing.length,
      names: missing.slice(0, NAMES_SHOWN).map(nameOf).join(', '),
    });
}

async function reopenMonth(context: Context, month: Month): Promise<void> {
  const { db, companyId } = context;
  await holdPayroll(context);
  const next = shiftMonth(month, 1);
  const builtOn = await db.settlement.count({
    where: { companyId, OR: [{ month: { gte: next }, standing: true }, { recalculatedIn: next }] },
  });
  const last = await findLastClose(context);
  if (last?.month !== month || yearOf(next) > yearOf(month) || builtOn > 0) throw cannotReopen();
  await db.payrollMonth.updateMany({ where: { companyId, month }, data: { closedAt: null } });
  await noteBackdated(context, shiftMonth(month, -1), last.toCheck);
}
