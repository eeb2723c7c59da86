import { month as monthSchema } from '@kontor/contracts/endpoint';
import { periodLockApi } from '@kontor/contracts/ledger';
import { formatMonth, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { lock, pageAmong } from '#platform/database';
import { parseInput } from '#platform/errors';
import { route } from '#platform/http';
import { loadPostingCalendar, periodsLockName, yearFinalised } from './posting-calendar.ts';

const stagedLeft = defineError(
  'period-has-staged-vouchers',
  (p: { month: Month }) => ({
    de: `Im ${formatMonth(p.month, 'de')} sind noch Belege offen. Schreiben Sie ihre Stapel zuerst fest.`,
    en: `${formatMonth(p.month, 'en')} still has staged vouchers. Close their batches first.`,
  }),
  'conflict',
);

export const periodLockSubject: ChangeSubject = {
  key: 'period-lock',
  label: wording('Periodensperre', 'Period lock'),
  right: 'company:read',
  title: ['month'],
  fields: { finalised: wording('Bilanziert', 'Finalised') },
};

export const periodLockRoutes = [
  route(periodLockApi.list, async ({ db, companyId }, { query }) => {
    const locks = await db.periodLock.findMany({ where: { companyId }, orderBy: { month: 'asc' } });
    return pageAmong(locks, query);
  }),

  route(periodLockApi.lock, (context, { params }) =>
    lockPeriod(context, parseInput(monthSchema, params.month)),
  ),

  route(periodLockApi.unlock, async (context, { params: { month } }) => {
    const { db, companyId } = context;
    const { finalisedUntil } = await loadPostingCalendar(context);
    if (finalisedUntil && month <= finalisedUntil) throw yearFinalised({ month: finalisedUntil });
    await db.periodLock.deleteMany({ where: { companyId, month } });
  }),
];

/** A locked month has only closed vouchers, so its figures cannot change. Period 13 is apart. */
export async function lockPeriod({ db, companyId }: Context, month: Month): Promise<void> {
  await lock(db, periodsLockName(companyId));
  const staged = { companyId, month, yearEnd: false, closed: false, lineCount: { gt: 0 } };
  if (await db.accountBalance.findFirst({ where: staged })) throw stagedLeft({ month });
  await db.periodLock.createMany({ data: { companyId, month }, skipDuplicates: true });
}
