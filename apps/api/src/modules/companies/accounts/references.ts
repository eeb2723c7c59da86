// Checks of what one record says about another, so that the fault shows at its field.

import { defineError, type PathSegment } from '@kontor/domain/errors';
import { accountUnknown, taxCodeUnknown, type AccountPurpose } from '@kontor/domain/ledger';
import type { Context } from '#platform/context';
import { alreadyTaken } from '#platform/errors';

const notALedgerAccount = defineError('account-of-partner', (p: { number: string }) => ({
  de: `${p.number} ist ein Personenkonto. Wählen Sie ein Sachkonto.`,
  en: `${p.number} is a partner's account. Choose a ledger account.`,
}));

export const fixedByPostings = defineError(
  'fixed-by-postings',
  () => ({
    de: 'Das lässt sich nicht mehr ändern, weil damit schon gebucht wurde. Legen Sie einen neuen Eintrag an.',
    en: 'This can no longer be changed, because postings rest on it. Create a new record instead.',
  }),
  'conflict',
);

export async function checkLedgerAccount(
  { db, companyId }: Context,
  number: string | null | undefined,
  ...path: PathSegment[]
): Promise<void> {
  if (number == null) return;
  const account = await db.account.findFirst({ where: { companyId, number } });
  if (!account) throw accountUnknown({ number }).at(...path);
  if (account.controlAccount !== null) throw notALedgerAccount({ number }).at(...path);
}

export async function checkTaxCode(
  { db, companyId }: Context,
  code: string | null | undefined,
): Promise<void> {
  if (code != null && !(await db.taxCode.findFirst({ where: { companyId, code } }))) {
    throw taxCodeUnknown({ code }).at('taxCode');
  }
}

export async function checkNumbersFree(
  { db, companyId }: Context,
  numbers: string[],
): Promise<void> {
  const taken = await db.account.findFirst({ where: { companyId, number: { in: numbers } } });
  if (taken) throw alreadyTaken({ value: `${taken.number} ${taken.name}` }).at('number');
}

export async function hasPostings({ db, companyId }: Context, account: string): Promise<boolean> {
  return (await db.line.findFirst({ where: { companyId, account } })) !== null;
}

export async function defaultAccount(
  { db, companyId }: Context,
  purpose: AccountPurpose,
): Promise<string> {
  return (await db.defaultAccount.findFirstOrThrow({ where: { companyId, purpose } })).account;
}
