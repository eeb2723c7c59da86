// What triggers keep, worked out once more from the lines.

import { formatMonth, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { NIL } from 'uuid';
import type { Context } from '#platform/context';
import { reportLink } from '#platform/reports';
import { Prisma } from '#prisma';
import { voucherFault, type Fault, type Named } from './faults.ts';

interface Period {
  readonly key: string;
  readonly month: Month;
}

const SIGN = Prisma.sql`CASE line.side WHEN 'debit' THEN 1 ELSE -1 END`;
const BALANCE = Prisma.sql`
  account, month, "yearEnd", "batchId", closed,
  debit, credit, "lineCount", "openingDebit", "openingCredit"`;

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

/** Without a join, which the planner may make quadratic in the hope of an early hit. */
export async function checkVouchers({ db, companyId }: Context): Promise<Fault[]> {
  const first = await db.$queryRaw<Named[]>`
    WITH faulty AS MATERIALIZED (
      SELECT id FROM (
        SELECT "voucherId" AS id, ${SIGN} * amount AS amount, "postingDate", "yearEnd", 1 AS lines
        FROM "Line" line WHERE "companyId" = ${companyId}::uuid
        UNION ALL
        SELECT id, 0, "postingDate", "yearEnd", 0 FROM "Voucher" WHERE "companyId" = ${companyId}::uuid
      ) parts
      GROUP BY id
      HAVING sum(lines) = 0 OR sum(amount) <> 0
        OR min("postingDate") <> max("postingDate") OR bool_and("yearEnd") <> bool_or("yearEnd")
    )
    SELECT id, type, number FROM "Voucher"
    WHERE "companyId" = ${companyId}::uuid AND id = ANY(ARRAY(SELECT id FROM faulty))
    ORDER BY "journalNumber", id LIMIT 1`;
  return first.map(unbalanced);
}

export async function checkSums({ db, companyId }: Context): Promise<Fault[]> {
  const differing = await db.$queryRaw<(Period & { isTax: boolean })[]>`
    WITH moves AS MATERIALIZED (
      SELECT line.account, line."taxCode", "taxRate", to_char(line."postingDate", 'YYYY-MM') AS month,
        line."yearEnd", "journalNumber" IS NOT NULL AS closed, opening::int,
        CASE WHEN "journalNumber" IS NULL THEN "batchId" ELSE ${NIL}::uuid END AS "batchId",
        coalesce(sum(line.amount) FILTER (WHERE line.side = 'debit'), 0) AS debit,
        coalesce(sum(line.amount) FILTER (WHERE line.side = 'credit'), 0) AS credit,
        sum(${SIGN} * line."taxAmount") AS tax, count(*)
      FROM "Line" line
      JOIN "Voucher" voucher ON (voucher."companyId", id) = (line."companyId", "voucherId")
      WHERE line."companyId" = ${companyId}::uuid
      GROUP BY 1, 2, 3, 4, 5, 6, 7, 8
    ), balances AS (
      SELECT ${BALANCE} FROM "AccountBalance" WHERE "companyId" = ${companyId}::uuid
      UNION ALL
      SELECT ${BALANCE} FROM "PartnerBalance" WHERE "companyId" = ${companyId}::uuid
      UNION ALL
      SELECT counted, month, "yearEnd", "batchId", closed,
        -debit, -credit, -count, -debit * opening, -credit * opening
      FROM moves JOIN "Account" ON "companyId" = ${companyId}::uuid AND number = account,
        unnest(ARRAY[number, "controlAccount"]) counted
      WHERE counted IS NOT NULL
    ), taxes AS (
      SELECT "taxCode", "taxRate", month, "yearEnd", "batchId", closed, base, tax, "lineCount"
      FROM "TaxBalance" WHERE "companyId" = ${companyId}::uuid
      UNION ALL
      SELECT "taxCode", "taxRate", month, "yearEnd", "batchId", closed, credit - debit, -tax, -count
      FROM moves WHERE "taxCode" IS NOT NULL
    )
    (SELECT false AS "isTax", account AS key, month FROM balances
     GROUP BY account, month, "yearEnd", "batchId", closed
     HAVING (sum(debit), sum(credit), sum("lineCount"), sum("openingDebit"), sum("openingCredit"))
       <> (0, 0, 0, 0, 0)
     ORDER BY month, account LIMIT 1)
    UNION ALL
    (SELECT true, "taxCode", month FROM taxes
     GROUP BY "taxCode", "taxRate", month, "yearEnd", "batchId", closed
     HAVING (sum(base), sum(tax), sum("lineCount")) <> (0, 0, 0)
     ORDER BY month, "taxCode" LIMIT 1)`;
  return differing.map(({ isTax, key, month }) =>
    isTax
      ? { error: taxSumDiffers({ key, month }) }
      : {
          error: balanceDiffers({ key, month }),
          link: reportLink('account-sheet', { account: key, from: month, to: month }),
        },
  );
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
