// What the versions of closed months have left to the month that was open when they were made.

import { nameOf, type PersonWithAmount } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { mapValues, NO_BACK_PAY, type BackPay } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { readMoney } from '#platform/database';
import { found } from '#platform/errors';
import { Prisma } from '#prisma';
import { findEmployees } from '../employees/records.ts';
import { findSettlements, type Result, type StoredSettlement } from '../settlements/stored.ts';

export interface Carry extends BackPay {
  readonly employeeId: string;
  readonly month: Month;
  readonly recalculatedIn: Month;
  readonly difference: Money;
}

export async function loadCarries(
  { db, companyId }: Context,
  where: Prisma.SettlementWhereInput,
): Promise<Carry[]> {
  const rows = await db.settlement.findMany({
    where: { companyId, recalculatedIn: { not: null }, AND: where },
    select: {
      employeeId: true,
      month: true,
      recalculatedIn: true,
      difference: true,
      backPay: true,
      backLevyBase: true,
      backMunicipalBase: true,
    },
    orderBy: { month: 'asc' },
  });
  return rows.map((row) => ({
    ...row,
    recalculatedIn: row.recalculatedIn ?? '',
    difference: readMoney(row.difference) ?? Money.zero,
    ...mapValues(NO_BACK_PAY, (zero, key) => readMoney(row[key]) ?? zero),
  }));
}

export async function monthsRecalculatedIn(
  { db, companyId }: Context,
  recalculatedIn: Month,
): Promise<Month[]> {
  const rows = await db.settlement.groupBy({
    where: { companyId, recalculatedIn },
    by: ['month'],
    orderBy: { month: 'asc' },
  });
  return rows.map(({ month }) => month);
}

export async function differencesOf(context: Context, month: Month): Promise<PersonWithAmount[]> {
  const ofPerson = Map.groupBy(
    await loadCarries(context, { recalculatedIn: month }),
    ({ employeeId }) => employeeId,
  );
  if (ofPerson.size === 0) return [];
  return (await findEmployees(context, { id: { in: [...ofPerson.keys()] } })).map((employee) => ({
    employeeId: employee.id,
    name: nameOf(employee),
    amount: Money.sum(
      (ofPerson.get(employee.id) ?? []).map(({ difference }) => difference),
    ).toString(),
  }));
}

export interface Revised {
  /** The latest version that the chosen recalculations made. */
  readonly settlement: StoredSettlement;
  /** What the month came to before them. */
  readonly old: Result | undefined;
}

/** One for each employment, month and the open month in which it was recalculated. */
export async function loadRevised(
  context: Context,
  where: Prisma.SettlementWhereInput,
): Promise<Revised[]> {
  const made = await findSettlements(context, where);
  if (made.length === 0) return [];
  const replaced = await findSettlements(context, {
    standing: false,
    employeeId: { in: [...new Set(made.map(({ employeeId }) => employeeId))] },
    month: { in: [...new Set(made.map(({ month }) => month))] },
  });
  const results = new Map(
    replaced.map((each) => [[each.employmentId, each.month, each.version].join(), each.result]),
  );
  const runs = Map.groupBy(made, (each) =>
    [each.employmentId, each.month, each.recalculatedIn].join(),
  );
  return Array.from(runs.values(), (versions) => {
    const settlement = found(versions.at(-1));
    const before = settlement.version - versions.length;
    return {
      settlement,
      old: results.get([settlement.employmentId, settlement.month, before].join()),
    };
  });
}
