// Every month before the open one is closed, and changes only by a recalculation.

import { formatMonth, monthOf, shiftMonth, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';

export const monthClosed = defineError(
  'payroll-month-closed',
  (p: { month: Month }) => ({
    de: `Der ${formatMonth(p.month, 'de')} ist abgeschlossen. Rollen Sie ihn auf, oder öffnen Sie ihn wieder.`,
    en: `${formatMonth(p.month, 'en')} is closed. Recalculate it, or reopen it.`,
  }),
  'conflict',
);

interface LastClose {
  readonly month: Month;
  readonly changeMark: bigint;
  readonly toCheck: readonly string[];
}

export async function findLastClose({ db, companyId }: Context): Promise<LastClose | null> {
  const row = await db.payrollMonth.findFirst({
    where: { companyId, closedAt: { not: null } },
    orderBy: { month: 'desc' },
  });
  if (!row) return null;
  const toCheck = [row.toCheck].flat().filter((id) => typeof id === 'string');
  return { month: row.month, changeMark: row.changeMark ?? 0n, toCheck };
}

/** Null until a month has been closed. */
export async function findOpenMonth(context: Context): Promise<Month | null> {
  const last = await findLastClose(context);
  return last && shiftMonth(last.month, 1);
}

export async function checkOpen(context: Context, month: Month): Promise<void> {
  const last = await findLastClose(context);
  if (last && month <= last.month) throw monthClosed({ month });
}

/** Remembers whose entry for a closed month was changed, so that a recalculation is proposed. */
export async function noteBackdated(
  context: Context,
  month: Month,
  employeeIds: readonly string[],
): Promise<void> {
  const last = await findLastClose(context);
  if (!last || month > last.month) return;
  await context.db.payrollMonth.updateMany({
    where: { companyId: context.companyId, month: last.month },
    data: { toCheck: [...new Set([...last.toCheck, ...employeeIds])] },
  });
}

/** The open month or, before any close, the one after the latest settled. */
export async function monthInHand(context: Context): Promise<Month> {
  const { db, companyId, today } = context;
  const { _max } = await db.settlement.aggregate({
    where: { companyId, standing: true },
    _max: { month: true },
  });
  return (
    (await findOpenMonth(context)) ?? (_max.month ? shiftMonth(_max.month, 1) : monthOf(today))
  );
}

export async function latestSettledMonth({ db, companyId, today }: Context): Promise<Month> {
  const where = { companyId, standing: true };
  const { _max } = await db.settlement.aggregate({ where, _max: { month: true } });
  return _max.month ?? monthOf(today);
}
