// The banks of Germany and Austria by their codes, as the company has imported them.

import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';

export interface ListedBank {
  readonly key: string;
  readonly name: string;
  readonly bic: string;
}

/** How many digits the bank code has, which follows an IBAN's check digits. */
const CODE_LENGTHS: Readonly<Record<string, number>> = { AT: 5, DE: 8 };

export function keyOfBank(country: string, bankCode: string): string {
  return country + bankCode.padStart(CODE_LENGTHS[country] ?? 0, '0');
}

export function keyOfIban(iban: string): string {
  const country = iban.slice(0, 2);
  return country + iban.slice(4, 4 + (CODE_LENGTHS[country] ?? 0));
}

/** Answers with a look-up by IBAN, for these IBANs. */
export async function loadDirectory(
  { db, companyId }: Context,
  ibans: readonly (string | null)[],
): Promise<(iban: string | null) => ListedBank | undefined> {
  const keys = [...new Set(ibans.map((iban) => keyOfIban(iban ?? '')))];
  const banks = await db.listedBank.findMany({ where: { companyId, key: { in: keys } } });
  const byKey = new Map(banks.map((bank) => [bank.key, bank]));
  return (iban) => byKey.get(keyOfIban(iban ?? ''));
}

export async function storeDirectory(
  { db, companyId }: Context,
  banks: readonly ListedBank[],
): Promise<void> {
  const keys = banks.map(({ key }) => key);
  await db.$executeRaw`
    DELETE FROM "ListedBank" WHERE "companyId" = ${companyId}::uuid AND key = ANY(${keys}::text[])`;
  await insertRows(
    db,
    'ListedBank',
    banks.map(({ key, name, bic }) => ({ companyId, key, name, bic })),
  );
}

/** Where the length of a country's bank code is unknown, eight characters are compared. */
export function isAtSameBank(first: string, second: string): boolean {
  const end = 4 + (CODE_LENGTHS[first.slice(0, 2)] ?? 8);
  return first.slice(0, 2) === second.slice(0, 2) && first.slice(4, end) === second.slice(4, end);
}
