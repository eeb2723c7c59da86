// Lines in the order of their posting date, a page at a time.

import { date, id, type PageQuery } from '@kontor/contracts/endpoint';
import { firstDayOf, lastDayOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { cursorInvalid } from '#platform/database';
import { Prisma } from '#prisma';
import type { Range } from './vocabulary.ts';

export type ListedLine = {
  voucherId: string;
  position: number;
  date: string;
  journalNumber: number | null;
  type: string;
  number: string;
  account: string;
  name: string;
  contraAccount: string | null;
  text: string;
  taxCode: string | null;
  /** The voucher's, if it has just one. */
  voucherTaxCode: string | null;
  isOpening: boolean;
  debit: Money | null;
  credit: Money | null;
};

type LineRow = Omit<ListedLine, 'debit' | 'credit'> & { side: string; amount: string };

/** Where the page before ended, and the running balance there. */
const cursorFields = z.tuple([
  date,
  id,
  z.string().regex(/^\d{1,6}$/),
  z.string().regex(/^-?\d{1,22}\.\d\d$/),
]);
type LineCursor = z.output<typeof cursorFields>;

export function readCursor({ cursor }: PageQuery): LineCursor | undefined {
  if (cursor === undefined) return undefined;
  const { data } = cursorFields.safeParse(cursor.split('_'));
  if (!data) throw cursorInvalid().at('cursor');
  return data;
}

export function cursorAfter(
  lines: readonly Pick<ListedLine, 'date' | 'voucherId' | 'position'>[],
  { limit }: PageQuery,
  balance = Money.zero,
): string | null {
  const last = lines[limit - 1];
  return last ? [last.date, last.voucherId, last.position, balance.toString()].join('_') : null;
}

export async function linePage(
  { db, companyId }: Context,
  { from, to, yearEnd = true, onlyYearEnd = false }: Range & { onlyYearEnd?: boolean },
  accounts: readonly string[] | undefined,
  page: PageQuery,
): Promise<ListedLine[]> {
  const cursor = readCursor(page);
  const after =
    cursor &&
    Prisma.sql`AND ("postingDate", "voucherId", position)
                   > (${cursor[0]}::date, ${cursor[1]}::uuid, ${cursor[2]}::int)`;
  const rows = await db.$queryRaw<LineRow[]>`
    SELECT line."voucherId", position, line."postingDate"::text AS date, "journalNumber",
           voucher.type, voucher.number, line.account, account.name, line."contraAccount",
           coalesce(line.text, voucher.text) AS text, line."taxCode", line.side::text, line.amount::text,
           voucher."taxCode" AS "voucherTaxCode", opening AS "isOpening"
    FROM (
      SELECT * FROM "Line"
      WHERE "companyId" = ${companyId}::uuid
        AND "postingDate" BETWEEN ${firstDayOf(from)}::date AND ${lastDayOf(to)}::date
        AND CASE WHEN "yearEnd" THEN ${yearEnd} ELSE NOT ${onlyYearEnd} END
        ${accountFilter(accounts)} ${after ?? Prisma.empty}
      ORDER BY "postingDate", "voucherId", position
      LIMIT ${page.limit}
    ) line
    JOIN "Voucher" voucher ON voucher."companyId" = line."companyId" AND id = line."voucherId"
    JOIN "Account" account ON account."companyId" = line."companyId" AND account.number = line.account
    ORDER BY line."postingDate", line."voucherId", position`;

  return rows.map(({ side, amount, ...line }) => ({
    ...line,
    debit: side === 'debit' ? Money.of(amount) : null,
    credit: side === 'credit' ? Money.of(amount) : null,
  }));
}

/** With plain equality, the index hands out one account's lines already sorted. */
function accountFilter(accounts: readonly string[] | undefined): Prisma.Sql {
  if (!accounts) return Prisma.empty;
  return accounts.length === 1
    ? Prisma.sql`AND account = ${accounts[0]}`
    : Prisma.sql`AND account = ANY(${accounts})`;
}
