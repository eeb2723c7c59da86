import type { Books } from '@kontor/domain/ledger';
import type { Desk } from '@kontor/domain/ledger/review';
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

/** What `reviewEntry` needs for an entry that names these accounts. */
export async function loadDesk(context: Context, named: readonly string[]): Promise<Desk> {
  const { db, companyId } = context;
  // An account that presets a cost centre may also be posted to unnamed, as for discount.
  const presetting = await db.account.findMany({
    where: { companyId, costCentre: { not: null } },
    select: { number: true },
  });
  const partners = await db.partner.findMany({ where: { companyId, number: { in: [...named] } } });
  return {
    ...(await loadBooks(context, [...named, ...presetting.map(({ number }) => number)])),
    company: await db.company.findUniqueOrThrow({ where: { id: companyId } }),
    partners: new Map(partners.map((partner) => [partner.number, partner])),
    dimensions: await db.dimension.findMany({ where: { companyId } }),
  };
}
