import { formatMonth, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { NEXT_VERSION } from '#platform/errors';
import { checkOpen } from '../closing/open-month.ts';
import { findEmployees } from '../employees/records.ts';
import { loadRemittances } from '../payouts/remittances.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { findSettlements, type StoredSettlement } from './stored.ts';

const notStanding = defineError(
  'settlement-not-standing',
  () => ({
    de: 'Diese Version ist bereits ersetzt oder zurückgenommen.',
    en: 'This version has already been replaced or withdrawn.',
  }),
  'conflict',
);

const notTheLatest = defineError(
  'settlement-not-latest',
  (p: { month: Month }) => ({
    de: `Nehmen Sie zuerst die Abrechnung für ${formatMonth(p.month, 'de')} zurück.`,
    en: `Withdraw the settlement for ${formatMonth(p.month, 'en')} first.`,
  }),
  'conflict',
);

export async function withdraw(
  context: Context,
  settlements: readonly StoredSettlement[],
): Promise<void> {
  const { db, companyId } = context;
  for (const { id, employeeId, month, standing } of settlements) {
    if (!standing) throw notStanding();
    await checkOpen(context, month);
    const latest = await db.settlement.findFirst({
      where: { companyId, employeeId, standing, month: { gt: month } },
      select: { month: true },
      orderBy: { month: 'desc' },
    });
    if (latest) throw notTheLatest(latest);
    await db.settlement.updateMany({ where: { companyId, id }, data: { standing: false } });
  }
}

export async function withdrawMany(
  context: Context,
  month: Month,
  { employmentIds, withEntries }: { employmentIds: string[]; withEntries: boolean },
): Promise<{ withdrawn: number }> {
  const { db, companyId } = context;
  await holdPayroll(context);
  await checkOpen(context, month);
  const visible = await findEmployees(context, {
    employments: { some: { id: { in: employmentIds } } },
  });
  const where = {
    companyId,
    month,
    employmentId: { in: employmentIds },
    employeeId: { in: visible.map(({ id }) => id) },
  };
  const settlements = await findSettlements(context, { ...where, standing: true });
  await withdraw(context, settlements);
  if (withEntries) {
    const paid = await loadRemittances(context, { month, kind: 'advance' });
    const advanced = paid.flatMap(({ employeeId }) => employeeId ?? []);
    await db.payEntry.deleteMany({ where: { ...where, NOT: { employeeId: { in: advanced } } } });
    await db.payEntryLine.deleteMany({
      where: {
        ...where,
        wageTypeRecord: { OR: [{ origin: null }, { origin: { not: 'advance' } }] },
      },
    });
    // Positions must stay without gaps.
    const left = await db.payEntryLine.findMany({ where, orderBy: { position: 'asc' } });
    await db.payEntryLine.deleteMany({ where });
    const entries = Map.groupBy(left, ({ employmentId }) => employmentId).values();
    await db.payEntryLine.createMany({
      data: [...entries].flatMap((lines) => lines.map((line, position) => ({ ...line, position }))),
    });
    await db.payEntry.updateMany({ where, data: NEXT_VERSION });
  }
  return { withdrawn: settlements.length };
}
