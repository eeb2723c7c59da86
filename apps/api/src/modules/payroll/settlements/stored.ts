// Settlements as they are kept: what went in, the law that was read, and what came out.

import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { formatMonth, monthFrom, shiftMonth, yearOf, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Step } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import type {
  FigureKey,
  LineRecord,
  SettlementRecord,
  UsedLaw,
  YearToDate,
} from '@kontor/domain/payroll';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { found } from '#platform/errors';
import type { Prisma } from '#prisma';
import { getEmployee } from '../employees/records.ts';
import type { EmploymentKey } from '../employees/terms.ts';
import type { Carry } from '../recalculation/carries.ts';
import type { Input, InputLine } from '../worksheets/input.ts';

export interface ResultLine
  extends Omit<InputLine, 'amount' | 'basis'>, Omit<LineRecord, 'explanation'> {}

/** A part of the employer's cost. */
export interface CostShare {
  readonly costCentre: string | null;
  readonly costObject: string | null;
  readonly amount: string;
}

export interface Result extends Omit<SettlementRecord, 'lines' | 'explanations'> {
  readonly lines: readonly ResultLine[];
  readonly costShares: readonly CostShare[];
}

/** Large, and read only for a payslip, so it is stored apart and compressed. */
export interface Workings {
  readonly figures: Readonly<Record<FigureKey, Step>>;
  readonly lines: readonly Step[];
  readonly law: readonly UsedLaw[];
}

export interface Settled extends EmploymentKey {
  readonly month: Month;
  /** Once stored it is JSON, in which `Money` has become text. */
  readonly input: Omit<Input, 'lines'> & { readonly lines: readonly object[] };
  readonly result: Result;
}

export interface NewSettlement extends Settled {
  readonly carry?: Carry;
  readonly workings: Workings;
}

export interface StoredSettlement extends Settled {
  readonly id: string;
  readonly version: number;
  readonly standing: boolean;
  readonly settledAt: Date;
  readonly recalculatedIn: Month | null;
}

const ROWS_PER_STATEMENT = 200;

export const nothingSettled = defineError(
  'nothing-settled',
  (p: { month: Month }) => ({
    de: `Im ${formatMonth(p.month, 'de')} ist noch niemand abgerechnet. Rechnen Sie zuerst ab.`,
    en: `Nobody is settled in ${formatMonth(p.month, 'en')} yet. Settle the month first.`,
  }),
  'conflict',
);

/** Oldest first. */
export async function findSettlements(
  { db, companyId }: Context,
  where: Prisma.SettlementWhereInput,
): Promise<StoredSettlement[]> {
  const rows = await db.settlement.findMany({
    where: { ...where, companyId },
    omit: { workings: true },
    orderBy: [{ month: 'asc' }, { version: 'asc' }],
  });
  return rows.map((row) => ({
    ...row,
    input: asWritten<Settled['input']>(row.input),
    result: asWritten<Result>(row.result),
  }));
}

export async function getSettlement(context: Context, id: string): Promise<StoredSettlement> {
  const settlement = found((await findSettlements(context, { id }))[0]);
  // Refuses whoever may not see the person.
  await getEmployee(context, settlement.employeeId);
  return settlement;
}

/** Earlier settlements whose compensation reaches into the month. */
export function reachingInto(context: Context, month: Month): Promise<StoredSettlement[]> {
  return findSettlements(context, {
    standing: true,
    month: { lt: month },
    insuredThrough: { gte: month },
  });
}

export function standingIn(context: Context, month: Month): Promise<StoredSettlement[]> {
  return findSettlements(context, { month, standing: true });
}

export async function settledBefore(
  context: Context,
  { employeeId }: EmploymentKey,
  month: Month,
): Promise<StoredSettlement | undefined> {
  return (
    await findSettlements(context, { employeeId, month: shiftMonth(month, -1), standing: true })
  ).at(-1);
}

/** By person: the totals that their latest settlement of the year before this month left. */
export async function loadTotalsBefore(
  { db, companyId }: Context,
  employeeIds: readonly string[],
  month: Month,
): Promise<Map<string, YearToDate>> {
  const rows = await db.$queryRaw<{ employeeId: string; totals: YearToDate }[]>`
    SELECT latest."employeeId", s.result -> 'yearToDate' AS totals
    FROM (
      SELECT DISTINCT ON (s."employeeId") s."employeeId", s.id
      FROM "Settlement" s
      JOIN "Employment" e
        ON (e."companyId", e."employeeId", e.id) = (s."companyId", s."employeeId", s."employmentId")
      WHERE s."companyId" = ${companyId}::uuid AND s."employeeId" = ANY(${employeeIds}::uuid[])
        AND s.standing AND s.month >= ${monthFrom(yearOf(month), 1)} AND s.month < ${month}
      ORDER BY s."employeeId", s.month DESC, e."entryDate" DESC
    ) latest
    JOIN "Settlement" s ON s."companyId" = ${companyId}::uuid AND s.id = latest.id`;
  return new Map(rows.map(({ employeeId, totals }) => [employeeId, totals]));
}

export async function loadWorkings(context: Context, id: string): Promise<Workings> {
  return (await loadManyWorkings(context, [id]))(id);
}

/** Each is unpacked only when it is asked for. */
export async function loadManyWorkings(
  { db, companyId }: Context,
  ids: string[],
): Promise<(id: string) => Workings> {
  const rows = await db.settlement.findMany({
    where: { companyId, id: { in: ids } },
    select: { id: true, workings: true },
  });
  const packed = new Map(rows.map(({ id, workings }) => [id, workings]));
  return (id) => asWritten<Workings>(JSON.parse(inflateRawSync(found(packed.get(id))).toString()));
}

/** Each takes the place of its month's standing version. */
export async function storeVersions(
  context: Context,
  settlements: readonly NewSettlement[],
): Promise<(NewSettlement & { id: string; version: number })[]> {
  const { db, companyId } = context;
  const stored = [];
  for (const [month, own] of Map.groupBy(settlements, (settlement) => settlement.month)) {
    await db.payrollMonth.createMany({ data: { companyId, month }, skipDuplicates: true });
    const where = { companyId, month, employmentId: { in: own.map((each) => each.employmentId) } };
    await db.settlement.updateMany({
      where: { ...where, standing: true },
      data: { standing: false },
    });
    const counts = await db.settlement.groupBy({ where, by: ['employmentId'], _count: true });
    const earlier = new Map(counts.map(({ employmentId, _count }) => [employmentId, _count]));
    for (const each of own) {
      const version = (earlier.get(each.employmentId) ?? 0) + 1;
      stored.push({ ...each, companyId, id: uuid(), version });
    }
  }
  for (let done = 0; done < stored.length; done += ROWS_PER_STATEMENT) {
    const rows = stored.slice(done, done + ROWS_PER_STATEMENT).map(({ carry, ...each }) => ({
      ...each,
      recalculatedIn: carry?.recalculatedIn,
      difference: carry?.difference,
      backPay: carry?.backPay,
      backLevyBase: carry?.backLevyBase,
      backMunicipalBase: carry?.backMunicipalBase,
      insuredThrough: each.result.laterMonths.at(-1)?.month ?? each.month,
      workings: `\\x${deflateRawSync(JSON.stringify(each.workings), { level: 1 }).toString('hex')}`,
    }));
    await insertRows(db, 'Settlement', rows);
  }
  return stored;
}

export function totalOf(settlements: readonly Settled[], ...keys: FigureKey[]): Money {
  return Money.sum(
    settlements.flatMap(({ result }) => keys.map((key) => Money.of(result.amounts[key]))),
  );
}

/** Without the differences from recalculations, which belong to the months recalculated. */
export function ownPayout(settlements: readonly Settled[]): Money {
  return totalOf(settlements, 'payout').minus(totalOf(settlements, 'recalculationDifference'));
}

/** Only `storeVersions` writes these columns, and PostgreSQL refuses to change them. */
function asWritten<Shape>(json: unknown): Shape {
  return json as Shape;
}
