import { month as monthSchema } from '@kontor/contracts/endpoint';
import {
  employmentIn,
  nameOf,
  payrollMonthApi,
  settleOrder,
  type SettleOrder,
  type SettleRun,
} from '@kontor/contracts/payroll';
import { formatMonth, shiftMonth, yearOf, type Month } from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { defineJob, type Progress } from '#platform/jobs';
import { checkOpen } from '../closing/open-month.ts';
import { coversMonth, isExcluded } from '../employees/records.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { loadWorksheets, settledIn, type Worksheet } from '../worksheets/worksheet.ts';
import { calculate, isSame, prepareMonth } from './calculate.ts';
import { problemOf } from './problems.ts';
import { storeVersions, type NewSettlement, type Settled } from './stored.ts';

/** The months in which the company, and each of its employments, have standing settlements. */
interface EarlierMonths {
  readonly latestOf: ReadonlyMap<string, Month | null>;
  readonly previousHasAny: boolean;
}

/** Their workings are large, so they are stored and let go in portions. */
const PEOPLE_AT_ONCE = 100;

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
  await checkOpen(context, month);
  const loaded = await loadWorksheets(context, month, employmentIds);
  const covered = new Set(
    loaded.flatMap(({ employee }) =>
      employee.employments.filter((each) => coversMonth(each, month)).map(({ id }) => id),
    ),
  );
  if (employmentIds?.some((id) => !covered.has(id.toLowerCase())))
    throw notInMonth({ month }).at('employmentIds');
  const sheets = employmentIds
    ? loaded
    : loaded.filter(({ employee }) => !isExcluded(employee, month));
  const earlier = await loadEarlierMonths(context, month);

  const run: SettleRun = { settled: [], unchanged: [], skipped: [] };
  for (let done = 0; done < sheets.length; done += PEOPLE_AT_ONCE) {
    const people = sheets.slice(done, done + PEOPLE_AT_ONCE);
    const versions: NewSettlement[] = [];
    for (const sheet of people) {
      const employeeId = sheet.employee.id;
      const person = { employeeId, name: nameOf(sheet.employee) };
      const outcome = attempt(() => {
        checkOrder(sheet, month, earlier);
        return newVersions(sheet, month, withLaterMonths);
      });
      if (outcome instanceof KontorError) {
        const key = { employeeId, employmentId: employmentIn(sheet.employee, month).id };
        run.skipped.push({
          ...person,
          ...key,
          ...problemOf(outcome, key, month, context.language),
        });
      } else if (outcome.length === 0) run.unchanged.push(person);
      else versions.push(...outcome);
    }

    const names = new Map(people.map(({ employee }) => [employee.id, nameOf(employee)]));
    for (const { employeeId, id, ...stored } of await storeVersions(context, versions)) {
      const name = names.get(employeeId) ?? '';
      run.settled.push({
        employeeId,
        name,
        settlementId: id,
        month: stored.month,
        version: stored.version,
      });
    }
    await progress?.((done + people.length) / sheets.length);
  }
  return run;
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
function checkOrder({ employee }: Worksheet, month: Month, earlier: EarlierMonths): void {
  const previous = shiftMonth(month, -1);
  const employment = employmentIn(employee, previous);
  if (isExcluded(employee, previous)) return;
  const latest = earlier.latestOf.get(employment.id);
  if (latest === previous || !coversMonth(employment, previous)) return;
  if (latest) throw previousOpen({ month: shiftMonth(latest, 1) });
  if (earlier.previousHasAny) throw previousOpen({ month: previous });
}

/** The month's new version, if anything has changed, and those of the later months it changes. */
function newVersions(sheet: Worksheet, month: Month, withLaterMonths: boolean): NewSettlement[] {
  const versions: NewSettlement[] = [];
  let ahead = sheet;
  for (const each of new Set([month, ...sheet.current.map((settlement) => settlement.month)])) {
    const fresh = prepareMonth(ahead, each).map((prepared) => calculate(sheet, prepared));
    versions.push(...fresh.filter((settlement) => hasChanged(sheet, settlement)));
    if (versions.length === 0) break;
    ahead = after(ahead, each, fresh);
  }
  const last = versions.at(-1);
  if (last && last.month !== month && !withLaterMonths) throw laterSettled(last);
  return versions;
}

/** The worksheet of the month that follows these settlements. */
export function after(sheet: Worksheet, month: Month, settled: readonly Settled[]): Worksheet {
  const isYearEnd = yearOf(shiftMonth(month, 1)) > yearOf(month);
  return {
    ...sheet,
    totals: isYearEnd ? null : (settled.at(-1)?.result.yearToDate ?? sheet.totals),
    past: [...sheet.past.filter((old) => old.month !== month), ...settled],
  };
}

export function hasChanged(
  sheet: Worksheet,
  { employmentId, month, input, result }: NewSettlement,
): boolean {
  const kept = settledIn(sheet, employmentId, month);
  return !kept || !isSame(kept.input, input) || !isSame(kept.result, result);
}
