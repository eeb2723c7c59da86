import type { NewPartnerBankAccount, PartnerBankAccountChange } from '@kontor/contracts/payments';
import { atPath, defineError, type PathSegment } from '@kontor/domain/errors';
import { formatIban } from '@kontor/domain/identifiers';
import { v7 as uuid } from 'uuid';
import { changePartner, findPartners } from '#modules/companies';
import { requireRight, type Context } from '#platform/context';
import { dateColumn, lock } from '#platform/database';
import { alreadyTaken, checkUpdated, found } from '#platform/errors';
import { findAccounts, getAccount, UNTOUCHED, type KnownAccount } from './accounts.ts';
import { isAtSameBank, loadDirectory, type ListedBank } from './directory.ts';

const OF_THE_PARTNER = ['iban', 'bic', 'accountHolder'] as const;

export const partnerUnknown = defineError('partner-unknown', (number: string) => ({
  de: `Es gibt keinen Kunden oder Lieferanten ${number}. Legen Sie ihn zuerst an.`,
  en: `There is no customer or supplier ${number}. Create it first.`,
}));

const mainAccountStays = defineError('main-account-stays', () => ({
  de: 'Das Hauptkonto lässt sich nicht löschen. Setzen Sie es inaktiv oder leeren Sie die IBAN beim Kunden oder Lieferanten.',
  en: 'The main account cannot be deleted. Make it inactive, or empty the IBAN of the customer or supplier.',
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
  const bankOf = await loadDirectory(context, [fields.iban]);
  const account = newAccount(main, {
    ...fields,
    bic: fields.bic ?? bankOf(fields.iban)?.bic ?? null,
  });
  uniquenessAmong([...all.filter(({ id }) => id !== account.id), account])(account);
  await storeAccount(context, account);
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
  const bankOf = await loadDirectory(
    context,
    changes.map(({ iban = null }) => iban),
  );
  const changed = changes.map((change, index) => {
    const before = all.get(change.id.toLowerCase());
    const after = atPath(pathOf(index), () => withChange(found(before), change, bankOf));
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

function withChange(
  before: KnownAccount,
  change: PartnerBankAccountChange,
  bankOf: (iban: string) => ListedBank | undefined,
): KnownAccount {
  checkUpdated({ count: Number(change.version === before.version) });
  const after = { ...before, ...change, id: before.id, version: before.version + 1 };
  // The BIC of the former bank must not stay with another bank's IBAN.
  const movesBank = after.iban !== before.iban && (!after.bic || after.bic === before.bic);
  if (!movesBank || !after.iban) return after;
  const isSameBank = isAtSameBank(before.iban ?? '', after.iban);
  return { ...after, bic: bankOf(after.iban)?.bic ?? (isSameBank ? after.bic : null) };
}

/** Gives a check that refuses an account whose mandate ID, or whose IBAN at its partner, recurs. */
export function uniquenessAmong(all: readonly KnownAccount[]): (account: KnownAccount) => void {
  const byMandate = Map.groupBy(all, ({ mandateId }) => mandateId?.toUpperCase());
  const byIban = Map.groupBy(all, ({ partner, iban }) => `${partner} ${iban}`);
  return ({ mandateId, partner, iban }) => {
    if (mandateId && byMandate.get(mandateId.toUpperCase())?.[1]) {
      throw alreadyTaken({ value: mandateId }).at('mandateId');
    }
    if (iban && byIban.get(`${partner} ${iban}`)?.[1]) {
      throw alreadyTaken({ value: formatIban(iban) }).at('iban');
    }
  };
}

export async function storeAccount(context: Context, account: KnownAccount): Promise<void> {
  const { db, companyId } = context;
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
  if (account.isMain) await storeAtPartner(context, account);
}

/** The part of a main account that the partner holds. */
async function storeAtPartner(context: Context, account: KnownAccount): Promise<void> {
  const { partnerId: id, iban, bic, accountHolder } = account;
  const partner = found((await findPartners(context, { id }))[0]);
  if (OF_THE_PARTNER.every((field) => partner[field] === account[field])) return;
  requireRight(context, 'master-data:write');
  await changePartner(context, id, { iban, bic, accountHolder, version: partner.version });
}

export async function setActive(context: Context, id: string, active: boolean): Promise<void> {
  await lock(context.db, `partner-bank-accounts:${context.companyId}`);
  const account = await getAccount(context, id);
  await storeAccount(context, { ...account, active, version: account.version + 1 });
}

export async function removeAccount(context: Context, bankAccountId: string): Promise<void> {
  const { db, companyId } = context;
  const { id, isMain } = await getAccount(context, bankAccountId);
  if (isMain) throw mainAccountStays();
  const where = { companyId, bankAccountId: id };
  if (await db.payment.findFirst({ where })) throw accountUsed();
  await db.itemInstruction.updateMany({ where, data: { bankAccountId: null } });
  await db.partnerBankAccount.deleteMany({ where: { companyId, id } });
}
