import { bankApi, type Bank, type NewBank } from '@kontor/contracts/companies';
import { formatIban } from '@kontor/domain/identifiers';
import type { Context } from '#platform/context';
import { pageAmong } from '#platform/database';
import { alreadyTaken, checkDeleted, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { checkLedgerAccount, defaultAccount } from '../accounts/references.ts';

export const bankRoutes = [
  route(bankApi.list, async (context, { query }) => pageAmong(await loadBanks(context), query)),

  route(bankApi.create, (context, { body }) => createBank(context, body)),

  route(bankApi.get, (context, { params }) => getBank(context, params.bankId)),

  route(bankApi.update, async (context, { params, body: { version, ...fields } }) => {
    const { db, companyId } = context;
    const before = await getBank(context, params.bankId);
    await checkFields(context, { ...before, ...fields });
    const where = { companyId, id: before.id, version };
    checkUpdated(await db.bank.updateMany({ where, data: { ...fields, ...NEXT_VERSION } }));
    return getBank(context, before.id);
  }),

  route(bankApi.remove, async ({ db, companyId }, { params }) => {
    checkDeleted(await db.bank.deleteMany({ where: { companyId, id: params.bankId } }));
  }),
];

export function loadBanks({ db, companyId }: Context): Promise<Bank[]> {
  return db.bank.findMany({ where: { companyId }, orderBy: { account: 'asc' } });
}

export async function getBank({ db, companyId }: Context, id: string): Promise<Bank> {
  return found(await db.bank.findFirst({ where: { companyId, id } }));
}

export async function createBank(context: Context, fields: NewBank): Promise<Bank> {
  const account = fields.account ?? (await defaultAccount(context, 'bank'));
  const profile = fields.profile ?? (fields.iban.startsWith('AT') ? 'AT' : 'DE');
  await checkFields(context, { ...fields, account });
  return context.db.bank.create({
    data: { ...fields, companyId: context.companyId, account, profile },
  });
}

async function checkFields(
  context: Context,
  { id, iban, account }: { id?: string; iban: string; account: string },
): Promise<void> {
  await checkLedgerAccount(context, account, 'account');
  for (const other of await loadBanks(context)) {
    if (other.id === id) continue;
    if (other.iban === iban) throw alreadyTaken({ value: formatIban(iban) }).at('iban');
    if (other.account === account) throw alreadyTaken({ value: account }).at('account');
  }
}
