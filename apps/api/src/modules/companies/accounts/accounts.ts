import { accountApi, type Account } from '@kontor/contracts/companies';
import { normaliseAccountNumber } from '@kontor/domain/ledger';
import { guessAccountType } from '@kontor/domain/ledger/charts';
import type { z } from 'zod';
import type { Context } from '#platform/context';
import { toPage } from '#platform/database';
import { checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { checkDimension } from '../dimensions/dimensions.ts';
import {
  checkLedgerAccount,
  checkNumbersFree,
  checkTaxCode,
  fixedByPostings,
  hasPostings,
} from './references.ts';

export type NewAccount = z.output<typeof accountApi.create.body>;
type AccountChange = z.output<typeof accountApi.update.body>;

export const accountRoutes = [
  route(accountApi.list, async ({ db, companyId }, { query }) => {
    const accounts = await db.account.findMany({
      where: { companyId, controlAccount: null, number: { gt: query.cursor } },
      orderBy: { number: 'asc' },
      take: query.limit + 1,
    });
    return toPage(accounts, query, ({ number }) => number);
  }),

  route(accountApi.create, async (context, { body }) => {
    await createAccounts(context, [body]);
    return getAccount(context, body.number);
  }),

  route(accountApi.get, (context, { params }) => getAccount(context, params.number)),

  route(accountApi.update, (context, { params, body }) =>
    changeAccount(context, params.number, body),
  ),

  route(accountApi.remove, async (context, { params }) => {
    const { number } = await getAccount(context, params.number);
    await context.db.account.deleteMany({ where: { companyId: context.companyId, number } });
  }),
];

/** An account without a type gets the one that its class in the chart suggests. */
export async function createAccounts(
  context: Context,
  accounts: readonly NewAccount[],
): Promise<void> {
  const { db, companyId } = context;
  const { chart } = await db.company.findUniqueOrThrow({ where: { id: companyId } });
  await checkNumbersFree(
    context,
    accounts.map(({ number }) => number),
  );
  for (const code of new Set(accounts.map(({ taxCode }) => taxCode))) {
    await checkTaxCode(context, code);
  }
  for (const account of accounts) await checkCostFields(context, account);
  await db.account.createMany({
    data: accounts.map((account) => ({
      ...account,
      companyId,
      type: account.type ?? guessAccountType(chart, account.number),
    })),
  });
}

export async function renameAccount(context: Context, number: string, name: string): Promise<void> {
  const { version } = await getAccount(context, number);
  await changeAccount(context, number, { name, version });
}

async function getAccount({ db, companyId }: Context, typed: string): Promise<Account> {
  const number = normaliseAccountNumber(typed);
  return found(await db.account.findFirst({ where: { companyId, number, controlAccount: null } }));
}

async function changeAccount(
  context: Context,
  typed: string,
  { version, ...fields }: AccountChange,
): Promise<Account> {
  const { db, companyId } = context;
  const before = await getAccount(context, typed);
  const { number } = before;
  await checkTaxCode(context, fields.taxCode);
  await checkCostFields(context, fields);

  // Open items must add up to the balance, and revenue to the VAT return.
  const guarded = [
    'keepsOpenItems',
    'currency',
    ...(before.type === 'revenue' ? ['taxCode' as const] : []),
  ] as const;
  const changed = guarded.find((field) => field in fields && fields[field] !== before[field]);
  if (changed && (await hasPostings(context, number))) throw fixedByPostings().at(changed);

  const where = { companyId, number, version };
  checkUpdated(await db.account.updateMany({ where, data: { ...fields, ...NEXT_VERSION } }));
  return getAccount(context, number);
}

async function checkCostFields(
  context: Context,
  fields: Omit<AccountChange, 'version'>,
): Promise<void> {
  await checkDimension(context, 'costCentre', fields.costCentre, 'costCentre');
  await checkLedgerAccount(context, fields.nonDeductibleAccount, 'nonDeductibleAccount');
}
