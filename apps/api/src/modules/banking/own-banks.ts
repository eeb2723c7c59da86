import { HOME_CURRENCY } from '@kontor/domain/ledger';
import { ownerOf, type Owner } from '#modules/ledger';
import type { Context } from '#platform/context';
import { lock } from '#platform/database';
import { found } from '#platform/errors';

export interface OwnBank {
  readonly id: string;
  readonly name: string;
  readonly iban: string;
  readonly account: string;
  readonly currency: string;
}

export async function loadBanks({ db, companyId }: Context, id?: string): Promise<OwnBank[]> {
  const banks = await db.bank.findMany({
    where: { companyId, id },
    include: { ledgerAccount: true },
    orderBy: { account: 'asc' },
  });
  return banks.map(({ ledgerAccount, ...bank }) => ({
    ...bank,
    currency: ledgerAccount.currency ?? HOME_CURRENCY,
  }));
}

export async function loadBank(context: Context, id: string): Promise<OwnBank> {
  return found((await loadBanks(context, id))[0]);
}

/** One at a time changes a company's bank lines, so that none is stored or booked twice. */
export function lockLines({ db, companyId }: Context): Promise<void> {
  return lock(db, `bank-lines:${companyId}`);
}

export function ownerOfLines({ id }: OwnBank): Owner {
  return ownerOf('bank-lines', id);
}
