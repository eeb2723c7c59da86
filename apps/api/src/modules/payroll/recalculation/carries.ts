// What the versions of closed months have left to the month that was open when they were made.

import { nameOf, type PersonWithAmount } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { readMoney } from '#platform/database';
import { Prisma } from '#prisma';
import { findEmployees } from '../employees/records.ts';

export interface Carry {
  readonly employeeId: string;
  readonly month: Month;
  readonly recalculatedIn: Month;
  readonly difference: Money;
  readonly backPay: Money;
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
    },
    orderBy: { month: 'asc' },
  });
  return rows.map((row) => ({
    ...row,
    recalculatedIn: row.recalculatedIn ?? '',
    difference: readMoney(row.difference) ?? Money.zero,
    backPay: readMoney(row.backPay) ?? Money.zero,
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
