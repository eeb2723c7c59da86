import type { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';

export interface OpeningTax {
  readonly account: string;
  readonly number: string;
  /** Debit positive. */
  readonly amount: Money;
  readonly taxCode: string;
  readonly rate: string;
}

/** Says how the batch's items were taxed in earlier books, so that a discount corrects the tax. */
export async function noteOpeningTax(
  { db, companyId }: Context,
  batchId: string,
  taxes: readonly OpeningTax[],
): Promise<void> {
  const rows = taxes.map((tax) => ({ ...tax, amount: tax.amount.toString() }));
  await db.$executeRaw`
    UPDATE "OpenItem" item SET "openingTaxCode" = tax."taxCode", "openingTaxRate" = tax.rate
    FROM "Voucher" voucher, json_to_recordset(${JSON.stringify(rows)}::json)
      AS tax(account text, number text, amount numeric, "taxCode" text, rate numeric)
    WHERE voucher."companyId" = ${companyId}::uuid AND voucher."batchId" = ${batchId}::uuid
      AND (item."companyId", item."voucherId") = (voucher."companyId", voucher.id)
      AND (item.account, item.number, item.amount) = (tax.account, tax.number, tax.amount)`;
}
