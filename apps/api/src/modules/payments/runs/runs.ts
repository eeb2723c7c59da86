import type { Payment, PaymentRun, PaymentRunSummary } from '@kontor/contracts/payments';
import { wording, type Wording } from '@kontor/domain/wording';
import { ownerOf, type Owner } from '#modules/ledger';
import type { Context } from '#platform/context';
import { readAmount, readDate } from '#platform/database';
import { found } from '#platform/errors';
import type { Prisma } from '#prisma';

export function ownerOfRun({ id }: { id: string }): Owner {
  return ownerOf('payment-run', id);
}

export function titleOfRun({ number }: { number: number }): Wording {
  return wording(`Zahlungslauf ${number}`, `Payment run ${number}`);
}

/** Newest first. */
export async function findRuns(
  { db, companyId }: Context,
  where: Prisma.PaymentRunWhereInput,
  take?: number,
): Promise<PaymentRunSummary[]> {
  const runs = await db.paymentRun.findMany({
    where: { ...where, companyId },
    include: { bank: true },
    orderBy: { id: 'desc' },
    take,
  });
  return runs.map(({ bank, ...run }) => ({
    ...run,
    bankName: bank.name,
    executionDate: readDate(run.executionDate),
    total: readAmount(run.total),
    discount: readAmount(run.discount),
    createdAt: run.createdAt.toISOString(),
    cancelledAt: run.cancelledAt?.toISOString() ?? null,
  }));
}

export async function getRun(context: Context, id: string): Promise<PaymentRun> {
  const run = found((await findRuns(context, { id }))[0]);
  return { ...run, payments: await paymentsOf(context, run) };
}

export async function paymentsOf(
  { db, companyId }: Context,
  run: PaymentRunSummary,
): Promise<Payment[]> {
  const payments = await db.payment.findMany({
    where: { companyId, runId: run.id },
    include: { items: { include: { openItem: true }, orderBy: { id: 'asc' } } },
    orderBy: { id: 'asc' },
  });
  const vouchers = await db.voucher.findMany({
    where: { companyId, owner: ownerOfRun(run) },
    select: { id: true },
  });
  const existing = new Set(vouchers.map(({ id }) => id));
  return payments.map((payment) => ({
    ...payment,
    amount: readAmount(payment.amount),
    voucherId: existing.has(payment.voucherId) ? payment.voucherId : null,
    items: payment.items.map(({ openItem, amount, discount }) => ({
      openItemId: openItem.id,
      voucherId: openItem.voucherId,
      number: openItem.number,
      date: readDate(openItem.date),
      amount: readAmount(amount),
      discount: readAmount(discount),
    })),
  }));
}
