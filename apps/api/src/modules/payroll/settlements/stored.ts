// Settlements as they are kept: what went in, the law that was read, and what came out.

import { formatMonth, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Step } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import type {
  EmployeeGroup,
  FigureKey,
  LineRecord,
  SettlementRecord,
  UsedLaw,
} from '@kontor/domain/payroll';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import type { Prisma } from '#prisma';
import type { EmploymentKey } from '../employees/terms.ts';

/** A record without its explanations, which are large and are read only for a payslip. */
export interface Result extends Omit<SettlementRecord, 'lines' | 'explanations'> {
  readonly lines: readonly Omit<LineRecord, 'explanation'>[];
}

export interface Explanations {
  readonly figures: Readonly<Record<FigureKey, Step>>;
  readonly lines: readonly Step[];
}

export interface Settled extends EmploymentKey {
  readonly month: Month;
  /** The calculation's whole input as JSON. Only these parts of it are read by name. */
  readonly input: {
    readonly employment: { readonly group: EmployeeGroup; readonly exitDate: string | null };
  };
  readonly result: Result;
}

export interface NewSettlement extends Settled {
  readonly parameters: readonly UsedLaw[];
  readonly explanations: Explanations;
}

export interface StoredSettlement extends Settled {
  readonly id: string;
  readonly version: number;
  readonly standing: boolean;
  readonly settledAt: Date;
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
    omit: { parameters: true, explanations: true },
    orderBy: [{ month: 'asc' }, { version: 'asc' }],
  });
  return rows.map((row) => ({
    ...row,
    input: asWritten<Settled['input']>(row.input),
    result: asWritten<Result>(row.result),
  }));
}

export function standingIn(context: Context, month: Month): Promise<StoredSettlement[]> {
  return findSettlements(context, { month, standing: true });
}

export async function loadExplanations(
  { db, companyId }: Context,
  id: string,
): Promise<Explanations> {
  const where = { companyId, id };
  const row = await db.settlement.findFirstOrThrow({ where, select: { explanations: true } });
  return asWritten<Explanations>(row.explanations);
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
    await insertRows(db, 'Settlement', stored.slice(done, done + ROWS_PER_STATEMENT));
  }
  return stored;
}

export function totalOf(settlements: readonly Settled[], ...keys: FigureKey[]): Money {
  return Money.sum(
    settlements.flatMap(({ result }) => keys.map((key) => Money.of(result.amounts[key]))),
  );
}

/** Only `storeVersions` writes these columns, and PostgreSQL refuses to change them. */
function asWritten<Shape>(json: unknown): Shape {
  return json as Shape;
}
