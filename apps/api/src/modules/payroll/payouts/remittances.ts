import { dueKind, PAYROLL_PURPOSES, type RemittanceRecord } from '@kontor/contracts/payroll';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { readDate, readMoney } from '#platform/database';
import { Prisma } from '#prisma';

export interface StoredRemittance extends Omit<RemittanceRecord, 'amount'> {
  readonly due: string;
  readonly employeeId: string | null;
  readonly account: string;
  readonly amount: Money;
}

/** Those of a payment run that was cancelled or came back no longer count. */
export async function loadRemittances(
  { db, companyId }: Context,
  where: Prisma.RemittanceWhereInput,
): Promise<StoredRemittance[]> {
  const rows = await db.remittance.findMany({
    where: { ...where, companyId },
    orderBy: { id: 'asc' },
  });
  const runIds = rows.flatMap(({ runId }) => runId ?? []);
  const standing =
    runIds.length === 0
      ? []
      : await db.paymentRun.findMany({
          where: {
            companyId,
            id: { in: runIds },
            cancelledAt: null,
            payments: { some: { returnedOn: null } },
          },
          select: { id: true },
        });
  return rows
    .filter(({ runId }) => runId === null || standing.some(({ id }) => id === runId))
    .map((row) => ({
      ...row,
      kind: dueKind.parse(row.kind),
      purpose: PAYROLL_PURPOSES.find((purpose) => row.due.endsWith(`:${purpose}`)) ?? null,
      amount: readMoney(row.amount),
      paidOn: readDate(row.paidOn),
    }));
}
