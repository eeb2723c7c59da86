import type { Books } from '@kontor/domain/ledger';
import type { Context } from '#platform/context';
import { loadTaxCodes } from '../tax-codes/tax-codes.ts';
import { loadVoucherTypes } from '../voucher-types/voucher-types.ts';

/** What `buildVoucher` needs. For a single entry, name its accounts to load only those. */
export async function loadBooks(context: Context, numbers?: readonly string[]): Promise<Books> {
  const { db, companyId } = context;
  const accounts = await db.account.findMany({
    where: { companyId, number: numbers && { in: [...numbers] } },
  });
  const taxCodes = await loadTaxCodes(context);
  const voucherTypes = await loadVoucherTypes(context);
  const defaults = await db.defaultAccount.findMany({ where: { companyId } });
  return {
    accounts: new Map(accounts.map((account) => [account.number, account])),
    taxCodes: new Map(taxCodes.map((taxCode) => [taxCode.code, taxCode])),
    voucherTypes: new Map(voucherTypes.map((type) => [type.code, type])),
    defaultAccounts: new Map(defaults.map(({ purpose, account }) => [purpose, account])),
  };
}
