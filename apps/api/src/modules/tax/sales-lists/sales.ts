import { firstDayOf, lastDayOf } from '@kontor/domain/calendar';
import type { MonthRange, SupplyKind } from '@kontor/domain/tax/returns';
import type { Context } from '#platform/context';
import { Prisma } from '#prisma';

export const EU_SALES = { taxCase: { in: ['eu-supply', 'eu-service', 'eu-triangular'] } };

export type EuSale = {
  voucherId: string;
  position: number;
  date: string;
  number: string;
  text: string;
  kind: SupplyKind;
  /** Null for a cash sale. */
  account: string | null;
  customer: string | null;
  vatId: string | null;
  amount: string;
};

/**
 * A query for the lines of supplies to EU businesses. The VAT ID is the voucher's; for a discount,
 * that of the invoice; failing both, as with imports, the partner's present one.
 */
export function selectEuSales({ companyId }: Context, { from, to }: MonthRange): Prisma.Sql {
  const company = Prisma.sql`"companyId" = ${companyId}::uuid`;
  return Prisma.sql`
    SELECT line."voucherId", line.position, line."postingDate"::text AS date, voucher.number,
      coalesce(line.text, voucher.text) AS text,
      CASE code."taxCase"
        WHEN 'eu-supply' THEN 'goods' WHEN 'eu-service' THEN 'services' ELSE 'triangular'
      END AS kind,
      partner.number AS account, partner.name AS customer,
      coalesce(voucher."partnerVatId", (
        SELECT invoice."partnerVatId" FROM "Clearing" clearing
        JOIN "OpenItem" item ON item.${company} AND item.id = clearing."itemId"
        JOIN "Voucher" invoice ON invoice.${company} AND invoice.id = item."voucherId"
        WHERE clearing.${company} AND clearing."voucherId" = voucher.id AND clearing.discount <> 0
        ORDER BY 1 LIMIT 1
      ), partner."vatId") AS "vatId",
      CASE line.side WHEN 'credit' THEN line.amount ELSE -line.amount END AS amount
    FROM "Line" line
    JOIN "TaxCode" code ON code.${company} AND code.code = line."taxCode"
    JOIN "Voucher" voucher ON voucher.${company} AND voucher.id = line."voucherId"
    LEFT JOIN LATERAL (
      SELECT number, name, "vatId" FROM "Partner" JOIN "Account" USING ("companyId", number)
      WHERE ${company} AND number IN (voucher.account, voucher."contraAccount") LIMIT 1
    ) partner ON true
    WHERE line.${company} AND code."taxCase" = ANY(${EU_SALES.taxCase.in})
      AND line."postingDate" BETWEEN ${firstDayOf(from)}::date AND ${lastDayOf(to)}::date`;
}
