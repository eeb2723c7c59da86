import { month as monthSchema } from '@kontor/contracts/endpoint';
import {
  nameOf,
  payrollMonthApi,
  settleOrder,
  type SettleOrder,
  type SettleRun,
} from '@kontor/contracts/payroll';
import { formatMonth, shiftMonth, type Month } from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { defineJob, type Progress } from '#platform/jobs';
import { coversMonth, employmentOf } from '../employees/records.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { calculate, isSame } from './calculate.ts';
import { storeVersions, type NewSettlement } from './stored.ts';
import { loadWorksheets, settledIn, type Worksheet } from './worksheet.ts';

/** The months in which the company, and each of its employments, have standing settlements. */
interface EarlierMonths {
  readonly latestOf: ReadonlyMap<string, Month | null>;
  readonly previousHasAny: boolean;
}

export const notInMonth = defineError('employment-not-in-month', (p: { month: Month }) => ({
  de: `Dieses Dienstverhältnis wird im ${formatMonth(p.month, 'de')} nicht abgerechnet. Prüfen Sie Eintritt und Austritt.`,
  en: `This employment is not settled in ${formatMonth(p.month, 'en')}. Check its entry and exit.`,
}));

const previousOpen = defineError('previous-month-open', (p: { month: Month }) => ({
  de: `Rechnen Sie zuerst ${formatMonth(p.month, 'de')} ab.`,
  en: `Settle ${formatMonth(p.month, 'en')} first.`,
}));

const laterSettled = defineError('later-months-settled', (p: { month: Month }) => ({
  de: `Die Abrechnungen bis ${formatMonth(p.month, 'de')} bauen auf diesem Monat auf. Rechnen Sie ihn samt den Folgemonaten neu ab.`,
  en: `The settlements through ${formatMonth(p.month, 'en')} build on this month. Settle it again together with the later months.`,
}));

export const settleJob = defineJob({
  kind: 'settle-payroll',
  endpoint: payrollMonthApi.settle,
  input: settleOrder.extend({ month: monthSchema }),
  run: (context, { month, ...order }, { progress }) => settle(context, month, order, progress),
});

/** Who cannot be settled is skipped with the reason; the others go through. */
export async function settle(
  context: Context,
  month: Month,
  { employmentIds, withLaterMonths }: SettleOrder,
  progress?: Progress,
): Promise<SettleRun> {
  await holdPayroll(context);
  const sheets = await loadWorksheets(context, month, employmentIds);
  if (sheets.length < new Set(employmentIds).size) throw notInMonth({ month }).at('employmentIds');
  const earlier = await loadEarlierMonths(context, month);

  const run: Omit<SettleRun, 'settled'> = { unchanged: [], skipped: [] };
  const versions: NewSettlement[] = [];
  for (const [done, sheet] of sheets.entries()) {
    const person = { employeeId: sheet.employee.id, name: nameOf(sheet.employee) };
    const outcome = attempt(() => {
      checkOrder(sheet, month, earlier);
      return newVersions(sheet, month, withLaterMonths);
    });
    if (outcome instanceof KontorError) {
      const reason = { code: outcome.code, detail: outcome.wording[context.language] };
      run.skipped.push({ ...person, employmentId: sheet.employment.id, ...reason });
    } else if (outcome.length === 0) run.unchanged.push(person);
    else versions.push(...outcome);
    await progress?.(done / sheets.length);
  }

  const names = new Map(sheets.map(({ employee }) => [employee.id, nameOf(employee)]));
  const settled = (await storeVersions(context, versions)).map((stored) => ({
    employeeId: stored.employeeId,
    name: names.get(stored.employeeId) ?? '',
    settlementId: stored.id,
    month: stored.month,
    version: stored.version,
  }));
  return { ...run, settled };
}

async function loadEarlierMonths({ db, companyId }: Context, month: Month): Promise<EarlierMonths> {
  const latest = await db.settlement.groupBy({
    where: { companyId, standing: true, month: { lt: month } },
    by: ['employmentId'],
    _max: { month: true },
  });
  return {
    latestOf: new Map(latest.map(({ employmentId, _max }) => [employmentId, _max.month])),
    previousHasAny: latest.some(({ _max }) => _max.month === shiftMonth(month, -1)),
  };
}

/** A company may begin in any month; from then on, none may be left out. */
function checkOrder({ employment }: Worksheet, month: Month, earlier: EarlierMonths): void {
  const previous = shiftMonth(month, -1);
  const latest = earlier.latestOf.get(employment.id);
  if (latest === previous || !coversMonth(employment, previous)) return;
  if (latest) throw previousOpen({ month: shiftMonth(latest, 1) });
  if (earlier.previousHasAny) throw previousOpen({ month: previous });
}

/** The month's new version, if anything has changed, and those of the later months it changes. */
function newVersions(sheet: Worksheet, month: Month, withLaterMonths: boolean): NewSettlement[] {
  const first = changedIn(sheet, month);
  if (!first) return [];

  const versions = [first];
  for (const later of sheet.year.filter((settlement) => settlement.month > month)) {
    const employment = employmentOf(sheet.employee, later.employmentId);
    const next = changedIn({ ...withVersions(sheet, versions), employment }, later.month);
    if (next) versions.push(next);
  }
  const last = versions.at(-1) ?? first;
  if (last !== first && !withLaterMonths) throw laterSettled(last);
  return versions;
}

function changedIn(sheet: Worksheet, month: Month): NewSettlement | undefined {
  const fresh = calculate(sheet, month);
  const kept = settledIn(sheet, month);
  const isUnchanged = kept && isSame(kept.input, fresh.input) && isSame(kept.result, fresh.result);
  return isUnchanged ? undefined : fresh;
}

function withVersions(sheet: Worksheet, versions: readonly NewSettlement[]): Worksheet {
  const kept = sheet.year.filter((old) => !versions.some(({ month }) => month === old.month));
  return { ...sheet, year: [...kept, ...versions].sort((a, b) => a.month.localeCompare(b.month)) };
}
