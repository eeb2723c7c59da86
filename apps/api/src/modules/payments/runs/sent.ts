// What has gone to the bank, for whoever reads its statements.

import type { CalendarDate } from '@kontor/domain/calendar';
import type { Money } from '@kontor/domain/money';
import type { Direction } from '@kontor/domain/payments';
import type { Context } from '#platform/context';
import { dateColumn, readDate, readMoney } from '#platform/database';
import { SENT } from './runs.ts';

export interface SentPayment {
  readonly id: string;
  readonly runId: string;
  readonly direction: Direction;
  readonly endToEndId: string;
  readonly executionDate: CalendarDate;
  /** Of a debit. */
  readonly mandateId: string | null;
  /** The partner's number; for taxes, the first ledger account. */
  readonly account: string;
  /** Positive in both directions. */
  readonly amount: Money;
  readonly returned: boolean;
}

export interface SentBatch {
  readonly runId: string;
  readonly direction: Direction;
  readonly bankId: string;
  readonly messageId: string;
  readonly paymentInformationId: string;
  readonly executionDate: CalendarDate;
  /** As in the file: positive, with payments that came back later. */
  readonly total: Money;
}

/**
 * Those with one of the end-to-end IDs or mandates, oldest first.
 * All payments to a tax office share one end-to-end ID, the tax account number.
 */
export async function findSentPayments(
  { db, companyId }: Context,
  {
    endToEndIds,
    mandateIds = [],
  }: { endToEndIds: readonly string[]; mandateIds?: readonly string[] },
): Promise<SentPayment[]> {
  const payments = await db.$queryRaw<(Omit<SentPayment, 'amount'> & { amount: string })[]>`
    WITH wanted AS (
      SELECT id FROM "Payment"
      WHERE "companyId" = ${companyId}::uuid AND "endToEndId" = ANY(${endToEndIds}::text[])
      UNION
      SELECT "paymentId" FROM "DebitMandate"
      WHERE "companyId" = ${companyId}::uuid AND ${mandateIds.length > 0}
        AND upper("mandateId") = ANY(${mandateIds.map((id) => id.toUpperCase())}::text[])
    )
    SELECT payment.id, "runId", direction, "endToEndId", "executionDate"::text, account, amount::text,
      "returnedOn" IS NOT NULL AS returned, (
        SELECT "mandateId" FROM "DebitMandate"
        WHERE ("companyId", "paymentId") = (payment."companyId", payment.id)) AS "mandateId"
    FROM "Payment" payment
    JOIN "PaymentRun" run ON (run."companyId", run.id) = (payment."companyId", payment."runId")
    WHERE payment."companyId" = ${companyId}::uuid AND payment.id IN (SELECT id FROM wanted)
      AND "releasedAt" IS NOT NULL AND "cancelledAt" IS NULL
    ORDER BY payment.id`;
  return payments.map((payment) => ({ ...payment, amount: readMoney(payment.amount) }));
}

/** The payment blocks with an execution date from `from` to `to`, oldest first. */
export async function findSentBatches(
  { db, companyId }: Context,
  { from, to }: { from: CalendarDate; to: CalendarDate },
): Promise<SentBatch[]> {
  const executionDate = { gte: dateColumn(from), lte: dateColumn(to) };
  const blocks = await db.paymentBlock.findMany({
    where: { companyId, run: { ...SENT, executionDate } },
    include: { run: true },
    orderBy: [{ runId: 'asc' }, { paymentInformationId: 'asc' }],
  });
  return blocks.map(({ run, messageId, paymentInformationId, total }) => ({
    runId: run.id,
    direction: run.direction,
    bankId: run.bankId,
    messageId,
    paymentInformationId,
    executionDate: readDate(run.executionDate),
    total: readMoney(total),
  }));
}
