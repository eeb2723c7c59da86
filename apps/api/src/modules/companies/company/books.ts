import type { Books, VoucherType } from '@kontor/domain/ledger';
import type { Desk, VatIds } from '@kontor/domain/ledger/review';
import type { TaxCode } from '@kontor/domain/tax';
import type { Context } from '#platform/context';
import { among, lookup, lookUpTogether, type Lookup } from '#platform/database';
import { found } from '#platform/errors';
import { Prisma, type Account, type DefaultAccount, type Dimension } from '#prisma';
import { taxCodeLookup } from '../tax-codes/tax-codes.ts';

interface Rows {
  accounts: Account;
  taxCodes: TaxCode;
  voucherTypes: VoucherType;
  defaults: Pick<DefaultAccount, 'purpose' | 'account'>;
}

/** What `buildVoucher` needs. For a single entry, name its accounts to load only those. */
export async function loadBooks(
  { db, companyId }: Context,
  numbers?: readonly string[],
): Promise<Books> {
  const chosen = numbers ? Prisma.sql`number IN ${among(numbers)}` : Prisma.sql`true`;
  return toBooks(await lookUpTogether(db, lookupsOfBooks(companyId, chosen)));
}

/** What `reviewEntry` needs for an entry that names these accounts. */
export async function loadDesk(
  { db, companyId }: Context,
  named: readonly string[],
): Promise<Desk> {
  const own = Prisma.sql`"companyId" = ${companyId}::uuid`;
  // An account that presets a cost centre may also be posted to unnamed, as for discount.
  const chosen = Prisma.sql`number IN (
    ${among(named)} UNION ALL SELECT number FROM "Account" WHERE ${own} AND "costCentre" IS NOT NULL)`;
  const { companies, partners, dimensions, ...books } = await lookUpTogether(db, {
    ...lookupsOfBooks(companyId, chosen),
    companies: lookup<Desk['company']>`SELECT * FROM "Company" WHERE id = ${companyId}::uuid`,
    partners: lookup<VatIds & { number: string }>`
      SELECT number, "vatId", "secondVatId" FROM "Partner" WHERE ${own} AND number IN ${among(named)}`,
    dimensions: lookup<Dimension>`SELECT * FROM "Dimension" WHERE ${own}`,
  });
  return {
    ...toBooks(books),
    company: found(companies[0]),
    partners: new Map(partners.map((partner) => [partner.number, partner])),
    dimensions,
  };
}

function lookupsOfBooks(
  companyId: string,
  accounts: Prisma.Sql,
): { [Name in keyof Rows]: Lookup<Rows[Name]> } {
  const own = Prisma.sql`"companyId" = ${companyId}::uuid`;
  return {
    accounts: lookup`SELECT * FROM "Account" WHERE ${own} AND ${accounts}`,
    taxCodes: taxCodeLookup(companyId),
    voucherTypes: lookup`SELECT * FROM "VoucherType" WHERE ${own} ORDER BY code`,
    defaults: lookup`SELECT purpose, account FROM "DefaultAccount" WHERE ${own}`,
  };
}

function toBooks(rows: { [Name in keyof Rows]: Rows[Name][] }): Books {
  return {
    accounts: new Map(rows.accounts.map((account) => [account.number, account])),
    taxCodes: new Map(rows.taxCodes.map((taxCode) => [taxCode.code, taxCode])),
    voucherTypes: new Map(rows.voucherTypes.map((type) => [type.code, type])),
    defaultAccounts: new Map(rows.defaults.map(({ purpose, account }) => [purpose, account])),
  };
}
