import { partnerApi, type Partner } from '@kontor/contracts/companies';
import type { Buyer, Invoice } from '@kontor/domain/exchange';
import { createPartners, findPartners } from '#modules/companies';
import { requireRight, type Context } from '#platform/context';
import { found } from '#platform/errors';

const VOUCHERS_CONSULTED = 20;
const LONGEST_NAME = 120;

/** By VAT ID, then by name, then by IBAN. One with another VAT ID is someone else. */
export async function findSupplier(
  context: Context,
  { seller: { name, vatId }, iban }: Invoice,
): Promise<Partner | undefined> {
  const candidates = await findPartners(context, {
    account: { kind: { not: 'customer' } },
    OR: [
      ...(vatId ? [{ vatId }, { secondVatId: vatId }] : []),
      { account: { name: { equals: name.slice(0, LONGEST_NAME), mode: 'insensitive' } } },
      ...(iban ? [{ iban }] : []),
    ],
  });
  const possible = candidates.filter((partner) => !vatId || !partner.vatId);
  return (
    candidates.find((partner) => vatId && [partner.vatId, partner.secondVatId].includes(vatId)) ??
    possible.find((partner) => partner.name.toLowerCase() === name.toLowerCase()) ??
    possible[0]
  );
}

/** Takes over what is valid. A wrong IBAN must not keep the invoice from being booked. */
export async function createSupplier(context: Context, invoice: Invoice): Promise<Partner> {
  requireRight(context, 'master-data:write');
  const { seller, iban, bic } = invoice;
  const schema = partnerApi.create.body;
  const name = seller.name.slice(0, LONGEST_NAME).toWellFormed();
  const essential = { kind: 'supplier', name };
  const valid = Object.entries({ ...seller, iban, bic }).filter(
    ([field, value]) => schema.safeParse({ ...essential, [field]: value }).success,
  );
  const partner = schema.parse({ ...essential, ...Object.fromEntries(valid) });
  const [id] = await createPartners(context, [partner]);
  return found((await findPartners(context, { id }))[0]);
}

export async function earlierPostings(
  { db, companyId }: Context,
  supplier: string,
): Promise<Buyer['earlier']> {
  return db.$queryRaw`
    SELECT line.account, line."taxCode"
    FROM (
      SELECT "voucherId", "postingDate" FROM "Line"
      WHERE "companyId" = ${companyId}::uuid AND account = ${supplier}
        AND side = 'credit' AND amount > 0 AND NOT opening
      ORDER BY "postingDate" DESC, "voucherId" DESC LIMIT ${VOUCHERS_CONSULTED}
    ) invoice
    JOIN "Line" line ON line."companyId" = ${companyId}::uuid AND line."voucherId" = invoice."voucherId"
    JOIN "Account" account ON account."companyId" = line."companyId" AND account.number = line.account
    WHERE line.role = 'contra' AND account.kind = 'ledger' AND NOT account.blocked
    ORDER BY invoice."postingDate" DESC, invoice."voucherId" DESC, line.amount DESC`;
}
