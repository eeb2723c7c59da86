// What triggers keep, worked out once more from the lines.

import { formatMonth, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { reportLink } from '#platform/reports';
import { Prisma } from '#prisma';
import { voucherFault, type Fault, type Named } from './faults.ts';

interface Period {
  readonly key: string;
  readonly month: Month;
}

const SIGN = Prisma.sql`CASE line.side WHEN 'debit' THEN 1 ELSE -1 END`;

const unbalanced = voucherFault(
  'lines-inconsistent',
  'Seine Zeilen fehlen, gehen nicht auf oder stehen in einer anderen Periode.',
  'Its lines are missing, do not balance or stand in another period.',
);

const itemDiffers = voucherFault(
  'item-differs',
  'Sein offener Posten fehlt oder passt nicht zu Zeile und Ausgleichen.',
  'Its open item is missing, or does not fit its line and its clearings.',
);

const balanceDiffers = defineError('balance-differs', ({ key, month }: Period) => ({
  de: `Konto ${key}, ${formatMonth(month, 'de')}: Der gespeicherte Saldo ist nicht die Summe der Zeilen.`,
  en: `Account ${key}, ${formatMonth(month, 'en')}: the stored balance is not the sum of the lines.`,
}));

const taxSumDiffers = defineError('tax-sum-differs', ({ key, month }: Period) => ({
  de: `Steuercode ${key}, ${formatMonth(month, 'de')}: Die gespeicherte Summe ist nicht die der Zeilen.`,
  en: `Tax code ${key}, ${formatMonth(month, 'en')}: the stored sum is not that of the lines.`,
}));

export async function checkVouchers({ db, companyId }: Context): Promise<Fault[]> {
  const first = await db.$queryRaw<Named[]>`
    SELECT id, type, number FROM "Voucher" voucher
    LEFT JOIN (
      SELECT "voucherId", sum(${SIGN} * amount) AS imbalance, min("postingDate") AS first,
        max("postingDate") AS last, bool_and("yearEnd") AS "allAtEnd", bool_or("yearEnd") AS "anyAtEnd"
      FROM "Line" line WHERE "companyId" = ${companyId}::uuid GROUP BY 1
    ) lines ON "voucherId" = id
    WHERE "companyId" = ${companyId}::uuid
      AND (imbalance, first, last, "allAtEnd", "anyAtEnd")
        IS DISTINCT FROM (0, "postingDate", "postingDate", "yearEnd", "yearEnd")
    ORDER BY "journalNumber", id LIMIT 1`;
  return first.map(unbalanced);
}

export async function checkSums({ db, companyId }: Context): Promise<Fault[]> {
  const lines = Prisma.sql`
    SELECT line.*, to_char(line."postingDate", 'YYYY-MM') AS month, ${SIGN} AS sign,
      "journalNumber" IS NOT NULL AS closed, (line.side = 'debit')::int AS "isDebit"
    FROM "Line" line
    JOIN "Voucher" voucher ON (voucher."companyId", id) = (line."companyId", "voucherId")
    WHERE line."companyId" = ${companyId}::uuid`;
  const balances = await db.$queryRaw<Period[]>`
    SELECT account AS key, month FROM (
      SELECT account, month, "yearEnd", closed, debit, credit, "lineCount", "openingDebit", "openingCredit"
      FROM "AccountBalance" WHERE "companyId" = ${companyId}::uuid
      UNION ALL
      SELECT account, month, "yearEnd", closed, -amount * "isDebit", -amount * (1 - "isDebit"), -1,
        -amount * "isDebit" * opening::int, -amount * (1 - "isDebit") * opening::int
      FROM (${lines}) lines
    ) sums
    GROUP BY account, month, "yearEnd", closed
    HAVING (sum(debit), sum(credit), sum("lineCount"), sum("openingDebit"), sum("openingCredit"))
      <> (0, 0, 0, 0, 0)
    ORDER BY month, account LIMIT 1`;
  const taxes = await db.$queryRaw<Period[]>`
    SELECT "taxCode" AS key, month FROM (
      SELECT "taxCode", "taxRate", month, "yearEnd", closed, base, tax
      FROM "TaxBalance" WHERE "companyId" = ${companyId}::uuid
      UNION ALL
      SELECT "taxCode", "taxRate", month, "yearEnd", closed, -sign * amount, -sign * "taxAmount"
      FROM (${lines}) lines WHERE "taxCode" IS NOT NULL
    ) sums
    GROUP BY "taxCode", "taxRate", month, "yearEnd", closed
    HAVING (sum(base), sum(tax)) <> (0, 0)
    ORDER BY month, "taxCode" LIMIT 1`;
  return [
    ...balances.map((period) => ({
      error: balanceDiffers(period),
      link: reportLink('account-sheet', {
        account: period.key,
        from: period.month,
        to: period.month,
      }),
    })),
    ...taxes.map((period) => ({ error: taxSumDiffers(period) })),
  ];
}

/** A clearing only moves an amount between two items of one account, so their sum is its balance. */
export async function checkItems({ db, companyId }: Context): Promise<Fault[]> {
  const first = await db.$queryRaw<Named[]>`
    WITH moved AS MATERIALIZED (
      SELECT side.id, sum(side.sign * clearing.amount) AS amount,
        bool_and(item.account = source.account) AS "onOneAccount"
      FROM "Clearing" clearing
      JOIN "OpenItem" item ON (item."companyId", item.id) = (clearing."companyId", "itemId")
      JOIN "OpenItem" source ON (source."companyId", source.id) = (clearing."companyId", "sourceId"),
      LATERAL (VALUES ("itemId", -1), ("sourceId", 1)) side (id, sign)
      WHERE clearing."companyId" = ${companyId}::uuid
      GROUP BY 1
    ), faulty AS MATERIALIZED (
      SELECT line."voucherId" FROM "Line" line
      JOIN "Account" account
        ON (account."companyId", account.number) = (line."companyId", line.account) AND "keepsOpenItems"
      LEFT JOIN "OpenItem" item USING ("voucherId", position)
      LEFT JOIN moved ON moved.id = item.id
      WHERE line."companyId" = ${companyId}::uuid
        AND (item.account, item.amount, "openAmount" - coalesce(moved.amount, 0), coalesce("onOneAccount", true))
          IS DISTINCT FROM (line.account, ${SIGN} * line.amount, ${SIGN} * line.amount, true)
    )
    SELECT id, type, number FROM "Voucher"
    WHERE "companyId" = ${companyId}::uuid AND id = ANY(ARRAY(SELECT "voucherId" FROM faulty))
    ORDER BY "journalNumber", id LIMIT 1`;
  return first.map(itemDiffers);
}
