import { nameOf, payrollClosingApi, type Purged, type PurgeOrder } from '@kontor/contracts/payroll';
import { monthFrom, monthOf, yearOf } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { route } from '#platform/http';
import { findAllEmployees, isActive } from '../employees/records.ts';
import { holdPayroll } from '../settings/establishment.ts';

/** Counted from the end of the year (§ 132 BAO). */
const YEARS_KEPT = 7;

const stillKept = defineError('payroll-retention', (p: { year: number }) => ({
  de: `Lohnunterlagen sind sieben Jahre aufzubewahren (§ 132 BAO). Löschen lassen sich erst die Jahre bis ${p.year}.`,
  en: `Payroll records must be kept for seven years (§ 132 BAO). Only the years through ${p.year} can be deleted.`,
}));

const HAS_CLAIMS = wording(
  'Die offenen Beträge der Forderungen beruhen auf diesen Abrechnungen.',
  'The open amounts of the claims rest on these settlements.',
);

export const purgeRoutes = [
  route(payrollClosingApi.previewPurge, async (context, { body }) => ({
    people: await findPurgeable(context, body),
  })),
  route(payrollClosingApi.purge, async (context, { body }) => ({
    people: await purge(context, body),
  })),
];

async function findPurgeable(
  context: Context,
  { throughYear, inactiveOnly }: PurgeOrder,
): Promise<Purged[]> {
  const { db, companyId, today, language } = context;
  await holdPayroll(context);
  const year = yearOf(today) - YEARS_KEPT - 1;
  if (throughYear > year) throw stillKept({ year }).at('throughYear');

  const month = { lte: monthFrom(throughYear, 12) };
  const counts = await db.settlement.groupBy({
    where: { companyId, month },
    by: ['employeeId'],
    _count: true,
  });
  const countOf = new Map(counts.map(({ employeeId, _count }) => [employeeId, _count]));
  return (await findAllEmployees(context, { id: { in: [...countOf.keys()] } }))
    .filter((employee) => !inactiveOnly || !isActive(employee, monthOf(today)))
    .map((employee) => ({
      employeeId: employee.id,
      name: nameOf(employee),
      settlements: countOf.get(employee.id) ?? 0,
      obstacle:
        employee.claims.length > 0 && isActive(employee, monthOf(today))
          ? HAS_CLAIMS[language]
          : null,
    }));
}

/** Absences stay, because the leave balance counts all of them. */
export async function purge(context: Context, order: PurgeOrder): Promise<Purged[]> {
  const { db, companyId } = context;
  const people = await findPurgeable(context, order);
  const month = { lte: monthFrom(order.throughYear, 12) };

  const employeeId = {
    in: people.filter(({ obstacle }) => !obstacle).map((each) => each.employeeId),
  };
  const where = { companyId, employeeId, month };
  await db.$executeRaw`SELECT set_config('kontor.purged_through', ${month.lte}, true)`;
  await db.settlement.deleteMany({ where });
  await db.payEntry.deleteMany({ where });
  await db.remittance.deleteMany({ where });
  await db.payout.deleteMany({ where: { companyId, employeeId, payrollFile: { month } } });
  if (!order.inactiveOnly)
    await db.yearChangeLog.deleteMany({ where: { companyId, year: { lte: order.throughYear } } });
  return people;
}
