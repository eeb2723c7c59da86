import type { Context } from '#platform/context';
import type { Partner } from '#prisma';

export type Customer = Partner & { readonly name: string };

/** In the order of their numbers. */
export async function loadCustomers(
  { db, companyId }: Context,
  numbers: Iterable<string>,
): Promise<Map<string, Customer>> {
  const partners = await db.partner.findMany({
    where: { companyId, number: { in: [...numbers] } },
    include: { account: { select: { name: true } } },
    orderBy: { number: 'asc' },
  });
  return new Map(
    partners.map(({ account, ...partner }) => [partner.number, { ...partner, ...account }]),
  );
}
