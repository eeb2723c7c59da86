// A partner is an account with an address, bank data and terms. The account holds its version.

import { partnerApi, type NewPartner, type Partner } from '@kontor/contracts/companies';
import { isPartnerKind, type PartnerKind } from '@kontor/domain/ledger';
import { v7 as uuid } from 'uuid';
import type { z } from 'zod';
import type { Context } from '#platform/context';
import { among, lookup, lookUpTogether, readRate, toPage } from '#platform/database';
import { checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { Prisma, type Account } from '#prisma';
import {
  checkLedgerAccount,
  checkNumbersFree,
  checkTaxCode,
  defaultAccount,
  fixedByPostings,
  hasPostings,
} from '../accounts/references.ts';
import { numberPartners } from './numbering.ts';

export const partnerRoutes = [
  route(partnerApi.list, async (context, { query }) => {
    const where = { number: { gt: query.cursor }, ...matching(query.search) };
    const partners = await findPartners(context, where, query.limit + 1);
    return toPage(partners, query, ({ number }) => number);
  }),

  route(partnerApi.create, async (context, { body }) => {
    const [id = ''] = await createPartners(context, [body]);
    return getPartner(context, id);
  }),

  route(partnerApi.get, (context, { params }) => getPartner(context, params.partnerId)),

  route(partnerApi.update, (context, { params, body }) =>
    changePartner(context, params.partnerId, body),
  ),

  route(partnerApi.remove, async (context, { params }) => {
    const { db, companyId } = context;
    const { number } = await getPartner(context, params.partnerId);
    await db.partner.deleteMany({ where: { companyId, number } });
    await db.account.deleteMany({ where: { companyId, number } });
  }),
];

function matching(search: string | undefined): Prisma.PartnerWhereInput {
  if (!search) return {};
  const part = { contains: search.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' } as const;
  const named = { OR: [{ name: part }, { searchName: part }] };
  return { OR: [{ number: { startsWith: part.contains } }, { account: named }] };
}

/** Sorted by number. */
export async function findPartners(
  { db, companyId }: Context,
  where: Prisma.PartnerWhereInput = {},
  take?: number,
): Promise<Partner[]> {
  const partners = await db.partner.findMany({
    where: { ...where, companyId },
    orderBy: { number: 'asc' },
    take,
  });
  // An `include` would spell out a thousand keys, which takes longer than reading their rows.
  const { accounts } = await lookUpTogether(db, {
    accounts: lookup<Pick<Account, AccountField | 'number' | 'version'>>`
      SELECT number, version, ${Prisma.raw(`"${ACCOUNT_FIELDS.join('", "')}"`)} FROM "Account"
      WHERE "companyId" = ${companyId}::uuid AND number IN ${among(partners.map(({ number }) => number))}`,
  });
  const accountOf = new Map(accounts.map((account) => [account.number, account]));
  return partners.map(({ discountPercent, secondDiscountPercent, ...details }) => {
    const account = found(accountOf.get(details.number));
    const { kind, controlAccount } = account;
    if (!isPartnerKind(kind) || !controlAccount) throw new Error(`${account.number} is no partner`);
    return {
      ...details,
      ...account,
      kind,
      controlAccount,
      discountPercent: readRate(discountPercent),
      secondDiscountPercent: readRate(secondDiscountPercent),
    };
  });
}

const ACCOUNT_FIELDS = [
  'name',
  'searchName',
  'kind',
  'controlAccount',
  'currency',
  'taxCode',
  'quickClearing',
  'blocked',
] as const;
type AccountField = (typeof ACCOUNT_FIELDS)[number];

/** Parts a partner's fields by the table that holds them. */
function divide<Fields extends object>(
  fields: Fields,
): { ofAccount: Pick<Fields, AccountField & keyof Fields>; details: Omit<Fields, AccountField> };
function divide(fields: object): { ofAccount: object; details: object } {
  const ofAccount: Record<string, unknown> = {};
  const details: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(fields)) {
    (ACCOUNT_FIELDS.some((field) => field === name) ? ofAccount : details)[name] = value;
  }
  return { ofAccount, details };
}

/** Answers with their ids. */
export async function createPartners(
  context: Context,
  unnumbered: readonly NewPartner[],
): Promise<string[]> {
  const { db, companyId } = context;
  const partners = await numberPartners(context, unnumbered);
  await checkNumbersFree(
    context,
    partners.map(({ number }) => number),
  );
  for (const number of new Set(partners.map(({ controlAccount }) => controlAccount))) {
    await checkLedgerAccount(context, number, 'controlAccount');
  }
  for (const code of new Set(partners.map(({ taxCode }) => taxCode)))
    await checkTaxCode(context, code);
  const receivables = await defaultAccount(context, 'receivables');
  const payables = await defaultAccount(context, 'payables');

  const rows = partners.map(divide).map(({ ofAccount, details }) => ({
    account: {
      ...ofAccount,
      companyId,
      number: details.number,
      type: typeOf(ofAccount.kind),
      controlAccount:
        ofAccount.controlAccount ?? (ofAccount.kind === 'supplier' ? payables : receivables),
      keepsOpenItems: true,
    },
    details: { ...details, companyId, id: uuid() },
  }));
  await db.account.createMany({ data: rows.map(({ account }) => account) });
  await db.partner.createMany({ data: rows.map(({ details }) => details) });
  return rows.map(({ details }) => details.id);
}

async function getPartner(context: Context, id: string): Promise<Partner> {
  return found((await findPartners(context, { id }))[0]);
}

export async function changePartner(
  context: Context,
  id: string,
  change: z.output<typeof partnerApi.update.body>,
): Promise<Partner> {
  const { db, companyId } = context;
  const { version, ...fields } = change;
  const { ofAccount, details } = divide(fields);
  const { kind, controlAccount, currency } = ofAccount;
  const before = await getPartner(context, id);
  const { number } = before;

  // Another control account would change the trial balances of closed periods.
  if (controlAccount !== undefined && controlAccount !== before.controlAccount) {
    await checkLedgerAccount(context, controlAccount, 'controlAccount');
    if (await hasPostings(context, number)) throw fixedByPostings().at('controlAccount');
  }
  if (currency && currency !== before.currency && (await hasPostings(context, number))) {
    throw fixedByPostings().at('currency');
  }
  await checkTaxCode(context, ofAccount.taxCode);
  const data = { ...ofAccount, type: kind && typeOf(kind), ...NEXT_VERSION };
  checkUpdated(await db.account.updateMany({ where: { companyId, number, version }, data }));
  await db.partner.updateMany({ where: { companyId, id }, data: details });
  return getPartner(context, id);
}

function typeOf(kind: PartnerKind): 'asset' | 'liability' {
  return kind === 'supplier' ? 'liability' : 'asset';
}
