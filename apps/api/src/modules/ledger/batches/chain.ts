// Closing and verifying read whole journals, so PostgreSQL hands the vouchers over as plain text.

import { hash } from 'node:crypto';
import { chainText, type ChainedVoucher } from '@kontor/domain/ledger';
import type { Context } from '#platform/context';
import type { Prisma } from '#prisma';

export interface ChainLink {
  readonly journalNumber: number;
  readonly hash: string;
}

export const VOUCHERS_AT_ONCE = 2000;

/** The chain starts from the company's id, so it cannot be passed off as another's. */
export function chainStart({ companyId }: Context): ChainLink {
  return { journalNumber: 0, hash: companyId };
}

export async function chainHead(context: Context): Promise<ChainLink> {
  const { db, companyId } = context;
  const last = await db.voucher.findFirst({
    where: { companyId, journalNumber: { gt: 0 } },
    orderBy: { journalNumber: 'desc' },
  });
  const { journalNumber, hash: lastHash } = last ?? {};
  return journalNumber && lastHash ? { journalNumber, hash: lastHash } : chainStart(context);
}

export function nextLink(previous: ChainLink, voucher: ChainedVoucher): ChainLink {
  const journalNumber = previous.journalNumber + 1;
  return { journalNumber, hash: hash('sha256', chainText(previous.hash, journalNumber, voucher)) };
}

/** The first vouchers that `selection`, a condition with its ORDER BY, picks. */
export async function readForChain(
  { db, companyId }: Context,
  selection: Prisma.Sql,
): Promise<(ChainedVoucher & Partial<ChainLink>)[]> {
  const rows = await db.$queryRaw<{ voucher: string }[]>`
    SELECT json_strip_nulls(row_to_json(chained))::text AS voucher FROM (
      SELECT id, "journalNumber", hash, type, number, reference, date, "postingDate", "yearEnd", text,
        amount::text, "ownVatId", "partnerVatId", "reversesId",
        CASE WHEN currency IS NOT NULL THEN json_build_object(
          'currency', currency, 'rate', trim_scale("exchangeRate")::text, 'amount', "foreignAmount"::text)
        END AS foreign,
        ARRAY(
          SELECT line FROM (
            SELECT role, account, side, amount::text, "foreignAmount"::text, text, branch,
              "costCentre", "costObject", "serviceDate",
              CASE WHEN "taxCode" IS NOT NULL THEN json_build_object(
                'code', "taxCode", 'rate', trim_scale("taxRate")::text, 'amount', "taxAmount"::text)
              END AS tax,
              CASE WHEN "spreadFrom" IS NOT NULL
                THEN json_build_object('from', "spreadFrom", 'to', "spreadTo")
              END AS spread
            FROM "Line" WHERE "companyId" = voucher."companyId" AND "voucherId" = voucher.id
            ORDER BY position
          ) line
        ) AS lines
      FROM (
        SELECT * FROM "Voucher" WHERE "companyId" = ${companyId}::uuid AND ${selection}
        LIMIT ${VOUCHERS_AT_ONCE}
      ) voucher
    ) chained`;
  return rows.map(({ voucher }) => JSON.parse(voucher));
}
