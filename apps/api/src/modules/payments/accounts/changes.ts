import type { NewPartnerBankAccount, PartnerBankAccountChange } from '@kontor/contracts/payments';
import { atPath, defineError, type PathSegment } from '@kontor/domain/errors';
import { formatIban } from '@kontor/domain/identifiers';
import { v7 as uuid } from 'uuid';
import { changePartner, findPartners } from '#modules/companies';
import type { Context } from '#platform/context';
import { dateColumn, lock } from '#platform/database';
import { alreadyTaken, checkUpdated, found } from '#platform/errors';
import { findAccounts, getAccount, UNTOUCHED, type KnownAccount } from './accounts.ts';

const OF_THE_PARTNER = ['iban', 'bic', 'accountHolder'] as const;

export const partnerUnknown = defineError('partner-unknown', (number: string) => ({
  de: `Es gibt keinen Kunden oder Lieferanten ${number}. Legen Sie ihn zuerst an.`,
  en: `There is no customer or supplier ${number}. Create it first.`,
}));

const keptWithPartner = defineError('main-account-at-partner', () => ({
  de: 'IBAN, BIC und Inhaber des Hauptkontos ändern Sie beim Kunden oder Lieferanten.',
  en: "The main account's IBAN, BIC and holder are changed with the customer or supplier.",
}));

const accountUsed = defineError(
  'partner-bank-account-used',
  () => ({
    de: 'Diese Bankverbindung wurde schon in einem Lauf verwendet. Setzen Sie sie stattdessen inaktiv.',
    en: 'This bank account has been used in a run. Make it inactive instead.',
  }),
  'conflict',
);

/** All accounts of the company, which nobody else can change until the transaction ends. */
export async function lockAccounts(context: Context): Promise<KnownAccount[]> {
  await lock(context.db, `partner-bank-accounts:${context.companyId}`);
  return findAccounts(context);
}

/** Answers with its id. */
export async function addAccount(context: Context, fields: NewPartnerBankAccount): Promise<string> {
  const all = await lockAccounts(context);
  const main = all.find(({ partner }) => partner === fields.partner);
  if (!main) throw partnerUnknown(fields.partner).at('partner');
  const account = newAccount(main, fields);
  uniquenessAmong([...all.filter(({ id }) => id !== account.id), account])(account);
  await storeAccount(context, account);
  if (account.isMain) await storeAtPartner(context, account);
  return account.id;
}

/** A partner's first IBAN fills its main account. */
export function newAccount(main: KnownAccount, fields: NewPartnerBankAccount): KnownAccount {
  if (!main.iban) return { ...main, ...fields, version: main.version + 1 };
  return { ...main, ...UNTOUCHED, ...fields, id: uuid(), isMain: false, history: [] };
}

/** `pathOf` places a refusal, by the index of its change. */
export async function changeAccounts(
  context: Context,
  changes: readonly PartnerBankAccountChange[],
  pathOf: (index: number) => PathSegment[] = () => [],
): Promise<void> {
  const all = new Map((await lockAccounts(context)).map((account) => [account.id, account]));
  const changed = changes.map((change, index) => {
    const before = all.get(change.id.toLowerCase());
    const after = atPath(pathOf(index), () => withChange(found(before), change));
    all.set(after.id, after);
    return {
      after,
      isRenamed: after.mandateId !== before?.mandateId || after.iban !== before.iban,
    };
  });
  const checkUnique = uniquenessAmong([...all.values()]);
  for (const [index, { after, isRenamed }] of changed.entries()) {
    if (isRenamed) atPath(pathOf(index), () => checkUnique(after));
    await storeAccount(context, after);
  }
}

function withChange(before: KnownAccount, change: PartnerBankAccountChange): KnownAccount {
  checkUpdated({ count: Number(change.version === before.version) });
  const after = { ...before, ...change, id: before.id, version: before.version + 1 };
  const foreign = OF_THE_PARTNER.find((field) => after[field] !== before[field]);
  if (before.isMain && foreign) throw keptWithPartner().at(foreign);
  return after;
}

/** Gives a check that refuses an account whose mandate ID, or whose IBAN at its partner, recurs. */
export function uniquenessAmong(all: readonly KnownAccount[]): (account: KnownAccount) => void {
  const byMandate = Map.groupBy(all, ({ mandateId }) => mandateId?.toUpperCase());
  const byIban = Map.groupBy(all, ({ partner, iban }) => `${partner} ${iban}`);
  return ({ mandateId, partner, iban, isMain }) => {
    if (mandateId && byMandate.get(mandateId.toUpperCase())?.[1]) {
      throw alreadyTaken({ value: mandateId }).at('mandateId');
    }
    if (iban && !isMain && byIban.get(`${partner} ${iban}`)?.[1]) {
      throw alreadyTaken({ value: formatIban(iban) }).at('iban');
    }
  };
}

export async function storeAccount(
  { db, companyId }: Context,
  account: KnownAccount,
): Promise<void> {
  const { id, partnerId, iban, bic, accountHolder, customerNumber, active, version } = account;
  const data = {
    ...(!account.isMain && { iban, bic, accountHolder }),
    customerNumber,
    active,
    mandateId: account.mandateId,
    scheme: account.scheme,
    kind: account.kind,
    signedOn: dateColumn(account.signedOn),
    lastUsedOn: dateColumn(account.lastUsedOn),
    version,
  };
  await db.partnerBankAccount.upsert({
    where: { companyId_id: { companyId, id } },
    create: { companyId, id, partnerId, ...data },
    update: data,
  });
}

/** The part of a main account that the partner holds. */
export async function storeAtPartner(context: Context, account: KnownAccount): Promise<void> {
  const { partnerId: id, iban, bic, accountHolder } = account;
  const partner = found((await findPartners(context, { id }))[0]);
  if (OF_THE_PARTNER.every((field) => partner[field] === account[field])) return;
  await changePartner(context, id, { iban, bic, accountHolder, version: partner.version });
}

export async function disableAccount(context: Context, id: string): Promise<void> {
  await lock(context.db, `partner-bank-accounts:${context.companyId}`);
  const account = await getAccount(context, id);
  await storeAccount(context, { ...account, active: false, version: account.version + 1 });
}

export async function removeAccount(context: Context, bankAccountId: string): Promise<void> {
  const { db, companyId } = context;
  const { id, isMain } = await getAccount(context, bankAccountId);
  if (isMain) throw keptWithPartner();
  const where = { companyId, bankAccountId: id };
  if (await db.payment.findFirst({ where })) throw accountUsed();
  await db.itemInstruction.updateMany({ where, data: { bankAccountId: null } });
  await db.partnerBankAccount.deleteMany({ where: { companyId, id } });
}
