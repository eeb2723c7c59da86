// A partner's bank accounts: the main one, whose IBAN the partner holds, and any further ones.

import type { Partner } from '@kontor/contracts/companies';
import type { Link } from '@kontor/contracts/endpoint';
import type { PartnerBankAccount } from '@kontor/contracts/payments';
import type { CalendarDate } from '@kontor/domain/calendar';
import {
  standingOf,
  type Direction,
  type MandateStanding,
  type PastDebit,
} from '@kontor/domain/payments';
import { isBeyondEea, type AccountHolder } from '@kontor/formats/sepa';
import { findPartners } from '#modules/companies';
import type { Context } from '#platform/context';
import { readDate } from '#platform/database';
import { found } from '#platform/errors';
import type * as stored from '#prisma';
import { latestDebits } from './history.ts';

export interface KnownAccount extends Omit<PartnerBankAccount, keyof MandateStanding | 'bankName'> {
  readonly address: Pick<Partner, 'street' | 'postcode' | 'town' | 'country'>;
  readonly history: readonly PastDebit[];
}

/** An account of which nothing has been said yet. */
export const UNTOUCHED = {
  bic: null,
  accountHolder: null,
  customerNumber: null,
  active: true,
  mandateId: null,
  scheme: 'CORE',
  kind: 'recurring',
  signedOn: null,
  lastUsedOn: null,
  version: 1,
} as const;

/** By the partners' numbers. Each partner's main account comes first, even if it has no IBAN. */
export async function findAccounts(
  context: Context,
  where: stored.Prisma.PartnerWhereInput = {},
  partnerLimit?: number,
): Promise<KnownAccount[]> {
  const { db, companyId } = context;
  const partners = await findPartners(context, where, partnerLimit);
  const rows = await db.$queryRaw<stored.PartnerBankAccount[]>`
    SELECT * FROM "PartnerBankAccount"
    WHERE "companyId" = ${companyId}::uuid AND "partnerId" = ANY(${partners.map(({ id }) => id)}::uuid[])
    ORDER BY id`;
  const debits = await latestDebits(
    context,
    rows.map(({ id }) => id),
  );
  const rowsOf = Map.groupBy(rows, ({ partnerId }) => partnerId);
  return partners.flatMap((partner) => accountsOf(partner, rowsOf.get(partner.id) ?? [], debits));
}

export async function getAccount(context: Context, id: string): Promise<KnownAccount> {
  const { db, companyId } = context;
  const row = await db.partnerBankAccount.findFirst({ where: { companyId, id } });
  const accounts = await findAccounts(context, { id: row?.partnerId ?? id });
  return found(accounts.find((account) => account.id === id.toLowerCase()));
}

export function toView(account: KnownAccount, date: CalendarDate): KnownAccount & MandateStanding {
  return { ...account, ...standingOf(account, account.history, date) };
}

/** The first that can be used, which is the main account unless that lacks something. */
export function defaultAccountOf(
  accounts: readonly KnownAccount[],
  direction: Direction,
): KnownAccount | undefined {
  const usable = accounts.filter(({ active, iban }) => active && iban);
  if (direction === 'transfer') return usable[0] ?? accounts[0];
  return [...usable, ...accounts].find(({ mandateId }) => mandateId) ?? usable[0] ?? accounts[0];
}

/** As a file names it. Inside the EEA no address is needed, so none is given away. */
export function holderOf(account: KnownAccount): AccountHolder {
  const { street, postcode, town, country } = account.address;
  const iban = account.iban ?? '';
  const lines = { street: street ?? undefined, postcode: postcode ?? undefined };
  return {
    name: account.accountHolder ?? account.partnerName,
    iban,
    bic: account.bic ?? undefined,
    address: town && country && isBeyondEea(iban) ? { ...lines, town, country } : undefined,
  };
}

export function linkToAccount({ id }: { id: string }): Link {
  return { target: 'partner-bank-account', key: id };
}

/** For each IBAN that is known, the numbers of the partners who have it. Inactive accounts count. */
export async function findBankAccountHolders(
  { db, companyId }: Context,
  ibans: readonly string[],
): Promise<Map<string, string[]>> {
  const holders = await db.$queryRaw<{ iban: string; numbers: string[] }[]>`
    SELECT iban, array_agg(DISTINCT number ORDER BY number) AS numbers
    FROM (
      SELECT iban, number FROM "Partner" WHERE "companyId" = ${companyId}::uuid
      UNION ALL
      SELECT further.iban, partner.number
      FROM "PartnerBankAccount" further
      JOIN "Partner" partner ON (partner."companyId", partner.id) = (further."companyId", further."partnerId")
      WHERE further."companyId" = ${companyId}::uuid
    ) known
    WHERE iban = ANY(${ibans}::text[])
    GROUP BY iban`;
  return new Map(holders.map(({ iban, numbers }) => [iban, numbers]));
}

function accountsOf(
  partner: Partner,
  rows: readonly stored.PartnerBankAccount[],
  debits: ReadonlyMap<string, PastDebit[]>,
): KnownAccount[] {
  const { id, iban, bic, accountHolder, street, postcode, town, country } = partner;
  const own = { ...UNTOUCHED, ...rows.find((row) => row.id === id) };
  // A change in the partner's form makes a version of its main account stale too.
  const main = { ...own, id, iban, bic, accountHolder, version: own.version + partner.version - 1 };
  return [main, ...rows.filter((row) => row.id !== id)].map((row) => ({
    ...row,
    partnerId: id,
    partner: partner.number,
    partnerName: partner.name,
    partnerKind: partner.kind,
    isMain: row.id === id,
    signedOn: readDate(row.signedOn),
    lastUsedOn: readDate(row.lastUsedOn),
    address: { street, postcode, town, country },
    history: debits.get(row.id) ?? [],
  }));
}
