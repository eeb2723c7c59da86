import type { NewPartner } from '@kontor/contracts/companies';
import type { Context } from '#platform/context';
import { lock } from '#platform/database';

/** Where the customary ranges begin. A partner that is both counts as a customer. */
const FIRST_NUMBERS = {
  AT: { customer: 200_001, both: 200_001, supplier: 300_001 },
  DE: { customer: 10_001, both: 10_001, supplier: 70_001 },
};

/** Gives each partner that has no number the first free one of its range. */
export async function numberPartners(
  { db, companyId }: Context,
  partners: readonly NewPartner[],
): Promise<(NewPartner & { number: string })[]> {
  await lock(db, `partner-numbers:${companyId}`);
  const { country } = await db.company.findUniqueOrThrow({ where: { id: companyId } });
  const accounts = await db.account.findMany({ where: { companyId }, select: { number: true } });
  const taken = new Set([...accounts, ...partners].map(({ number }) => Number(number)));
  const next = { ...FIRST_NUMBERS[country] };

  return partners.map(({ number, ...partner }) => {
    if (number !== undefined) return { ...partner, number };
    while (taken.has(next[partner.kind])) next[partner.kind]++;
    taken.add(next[partner.kind]);
    return { ...partner, number: String(next[partner.kind]) };
  });
}
