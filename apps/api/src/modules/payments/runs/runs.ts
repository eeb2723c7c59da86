import type { PaymentRun, PaymentRunSummary } from '@kontor/contracts/payments';
import { wording, type Wording } from '@kontor/domain/wording';
import { ownerOf, type Owner } from '#modules/ledger';
import type { Context } from '#platform/context';
import { lock, readAmount, readDate } from '#platform/database';
import { found } from '#platform/errors';
import type { Prisma } from '#prisma';
import { noticesFor } from '../proposal/notices.ts';
import { getPaymentSettings } from '../settings/settings.ts';
import { paymentsOf } from './payments.ts';

export type RunHead = Pick<
  PaymentRunSummary,
  'id' | 'number' | 'direction' | 'speed' | 'isTax' | 'bankId' | 'executionDate'
>;

export interface StoredRun extends PaymentRunSummary {
  readonly preparedByIds: readonly string[];
  readonly releasedById: string | null;
}

/** The runs that have gone to the bank. */
export const SENT = { releasedAt: { not: null }, cancelledAt: null };

export function ownerOfRun({ id }: { id: string }): Owner {
  return ownerOf('payment-run', id);
}

export function titleOfRun({ number, direction }: RunHead): Wording {
  if (direction === 'debit') return wording(`Lastschriftlauf ${number}`, `Debit run ${number}`);
  return wording(`Zahlungslauf ${number}`, `Payment run ${number}`);
}

/** Runs are made and changed one at a time, so that each sees what the last did to the mandates. */
export function lockRuns({ db, companyId }: Context): Promise<void> {
  return lock(db, `payment-runs:${companyId}`);
}

export async function lockRun(context: Context, id: string): Promise<StoredRun> {
  await lockRuns(context);
  return found((await findRuns(context, { id }))[0]);
}

/** Newest first. */
export async function findRuns(
  { db, companyId }: Context,
  where: Prisma.PaymentRunWhereInput,
  take?: number,
): Promise<StoredRun[]> {
  const runs = await db.paymentRun.findMany({
    where: { ...where, companyId },
    include: { bank: true },
    orderBy: { id: 'desc' },
    take,
  });
  return runs.map(({ bank, ...run }) => ({
    ...run,
    state: stateOf(run),
    bankName: bank.name,
    executionDate: readDate(run.executionDate),
    total: readAmount(run.total),
    discount: readAmount(run.discount),
    createdAt: run.createdAt.toISOString(),
    releasedAt: run.releasedAt?.toISOString() ?? null,
    cancelledAt: run.cancelledAt?.toISOString() ?? null,
  }));
}

export async function getRun(context: Context, id: string): Promise<PaymentRun> {
  const { db, companyId, user, today, language } = context;
  const run = found((await findRuns(context, { id }))[0]);
  const { preparedByIds, releasedById } = run;
  const settings = await getPaymentSettings(context);
  const users = await db.user.findMany({
    where: { id: { in: [...preparedByIds, releasedById ?? user.id] } },
    select: { id: true, name: true },
  });
  const blocks = await db.paymentBlock.findMany({
    where: { companyId, runId: run.id },
    distinct: 'fileId',
    orderBy: { fileId: 'asc' },
  });
  const waits = run.state === 'waiting';
  return {
    ...run,
    preparedBy: users.filter((one) => preparedByIds.includes(one.id)).map(({ name }) => name),
    releasedBy: users.find((one) => one.id === releasedById)?.name ?? null,
    needsOtherApprover: waits && settings.needsApproval && preparedByIds.includes(user.id),
    notices: waits ? noticesFor(run, settings, today).map((notice) => notice[language]) : [],
    files: blocks.map(({ fileId, scheme }) => ({ id: fileId, scheme })),
    payments: await paymentsOf(context, run.id),
  };
}

function stateOf(run: { releasedAt: Date | null; cancelledAt: Date | null }): StoredRun['state'] {
  if (run.cancelledAt) return 'cancelled';
  return run.releasedAt ? 'released' : 'waiting';
}
