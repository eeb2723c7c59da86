// Taxation on receipt. An invoice's tax waits in the proportion in which its item is open.
// So a period takes the sums on invoices, plus what waited at its start, less what waits at its end.

import { firstDayOf, lastDayOf } from '@kontor/domain/calendar';
import { waitsForPayment, type MonthRange } from '@kontor/domain/tax/returns';
import type { Context } from '#platform/context';
import { Prisma } from '#prisma';
import type { Taxpayer } from '../settings/taxpayer.ts';

/**
 * A query for those shifts, debit positive: one row for each taxed line of an item that was posted
 * or cleared in the period. Undefined where invoices are taxed as they are posted.
 */
export function receiptShifts(
  { companyId }: Context,
  { settings, books }: Taxpayer,
  { from, to }: MonthRange,
): Prisma.Sql | undefined {
  const { onReceiptFrom, onReceiptTo, inputOnPayment } = settings;
  if (onReceiptFrom === null || to < onReceiptFrom) return undefined;
  const codes = [...books.taxCodes.values()]
    .filter((code) => waitsForPayment(code, inputOnPayment))
    .map(({ code }) => code);
  const start = Prisma.sql`${firstDayOf(from)}::date`;
  const end = Prisma.sql`${lastDayOf(to)}::date`;
  const company = Prisma.sql`"companyId" = ${companyId}::uuid`;

  // A difference that was carried forward waits at the rates of the invoice that it comes from.
  return Prisma.sql`
    WITH touched AS (
      SELECT item.id FROM "Line" line JOIN "OpenItem" item USING ("companyId", "voucherId", position)
      WHERE ${company} AND line."postingDate" BETWEEN ${start} AND ${end}
      UNION
      SELECT unnest(ARRAY["itemId", "sourceId"]) FROM "Clearing"
      WHERE ${company} AND date BETWEEN ${start} AND ${end}
    ), item AS (
      SELECT item."voucherId", coalesce(item."taxedLikeItemId", item.id) AS "invoiceId",
        greatest(line."postingDate", cleared.latest) AS date,
        CASE WHEN line."postingDate" < ${start} THEN item.amount - cleared.before ELSE 0 END AS "openAtStart",
        item.amount - cleared.total AS "openAtEnd"
      FROM "OpenItem" item
      JOIN "Line" line USING ("companyId", "voucherId", position)
      CROSS JOIN LATERAL (
        SELECT coalesce(sum(amount) FILTER (WHERE date < ${start}), 0) AS before,
          coalesce(sum(amount), 0) AS total, max(date) AS latest
        FROM (
          SELECT date, amount FROM "Clearing" WHERE ${company} AND "itemId" = item.id
          UNION ALL
          SELECT date, -amount FROM "Clearing" WHERE ${company} AND "sourceId" = item.id
        ) clearing WHERE date <= ${end}
      ) cleared
      WHERE ${company} AND item.id IN (SELECT id FROM touched) AND line."postingDate" <= ${end}
        AND item.account IN (SELECT number FROM "Partner" WHERE ${company})
    )
    SELECT item."voucherId", line.position, item.date, line.account, line.text,
      line."taxCode", line."taxRate",
      sign * (round(line.amount * "openAtStart" / invoice.amount, 2)
        - round(line.amount * "openAtEnd" / invoice.amount, 2)) AS base,
      sign * (round(line."taxAmount" * "openAtStart" / invoice.amount, 2)
        - round(line."taxAmount" * "openAtEnd" / invoice.amount, 2)) AS tax
    FROM item
    JOIN "OpenItem" invoice ON invoice.${company} AND invoice.id = item."invoiceId"
    JOIN "Line" line ON line.${company} AND line."voucherId" = invoice."voucherId"
    CROSS JOIN LATERAL (SELECT CASE line.side WHEN 'debit' THEN 1 ELSE -1 END AS sign) side
    WHERE "openAtStart" <> "openAtEnd" AND invoice.amount <> 0
      AND line.role IN ('account', 'contra') AND line."taxCode" = ANY(${codes})
      AND line."postingDate" BETWEEN ${firstDayOf(onReceiptFrom)}::date
        AND ${onReceiptTo ? lastDayOf(onReceiptTo) : 'infinity'}::text::date`;
}
