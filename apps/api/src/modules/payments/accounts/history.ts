// What earlier runs say about a bank account.

import { REFUND_REASON, type PastDebit } from '@kontor/domain/payments';
import type { Context } from '#platform/context';
import { Prisma } from '#prisma';

const SENT_PAYMENTS = Prisma.sql`
  "Payment" payment
  JOIN "PaymentRun" run ON (run."companyId", run.id) = (payment."companyId", payment."runId")
    AND run."releasedAt" IS NOT NULL AND run."cancelledAt" IS NULL`;

/** By account, oldest first: the last debit that was accepted, and the last that was rejected. */
export async function latestDebits(
  { db, companyId }: Context,
  accountIds: readonly string[],
): Promise<Map<string, PastDebit[]>> {
  const debits = await db.$queryRaw<(PastDebit & { bankAccountId: string })[]>`
    SELECT * FROM (
      SELECT DISTINCT ON ("bankAccountId", rejected)
        "bankAccountId", iban, "mandateId", "signedOn"::text, "creditorId", "creditorName", sequence,
        "executionDate"::text AS date,
        "returnedOn" IS NOT NULL AND "returnReason" IS DISTINCT FROM ${REFUND_REASON} AS rejected
      FROM ${SENT_PAYMENTS}
      JOIN "DebitMandate" mandate ON (mandate."companyId", mandate."paymentId") = (payment."companyId", payment.id)
      WHERE payment."companyId" = ${companyId}::uuid AND "bankAccountId" = ANY(${accountIds}::uuid[])
      ORDER BY "bankAccountId", rejected, "executionDate" DESC, payment.id DESC
    ) latest
    ORDER BY date`;
  return Map.groupBy(debits, ({ bankAccountId }) => bankAccountId);
}

interface Account {
  readonly id: string;
  readonly partner: string;
  readonly iban: string | null;
}

/**
 * Tells the IBAN that an account's present one has replaced: the one last used for the account,
 * else for its partner, else the one that the partner was first entered with.
 */
export async function loadFormerIbans({
  db,
  companyId,
}: Context): Promise<(account: Account) => string | null> {
  const used = await db.$queryRaw<{ id: string; partner: string; iban: string }[]>`
    SELECT * FROM (
      SELECT DISTINCT ON ("bankAccountId") "bankAccountId" AS id, account AS partner, iban, "releasedAt"
      FROM ${SENT_PAYMENTS}
      WHERE payment."companyId" = ${companyId}::uuid AND "bankAccountId" IS NOT NULL
      ORDER BY "bankAccountId", "releasedAt" DESC
    ) latest
    ORDER BY "releasedAt"`;
  const replaced = await db.$queryRaw<{ key: string; iban: string }[]>`
    SELECT DISTINCT ON (key) key, before ->> 'iban' AS iban
    FROM "Change"
    WHERE "companyId" = ${companyId}::uuid AND subject IN ('partner', 'partner-bank-account')
      AND after IS NOT NULL AND before ->> 'iban' IS NOT NULL
    ORDER BY key, id`;
  const usedFor = new Map(
    used.flatMap(({ id, partner, iban }) => [
      [id, iban],
      [partner, iban],
    ]),
  );
  const enteredFor = new Map(replaced.map(({ key, iban }) => [key, iban]));
  return ({ id, partner, iban }) => {
    const former =
      usedFor.get(id) ?? usedFor.get(partner) ?? enteredFor.get(id) ?? enteredFor.get(partner);
    return iban && former && former !== iban ? former : null;
  };
}
