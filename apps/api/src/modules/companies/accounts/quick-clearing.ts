import { quickClearingApi } from '@kontor/contracts/companies';
import { NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';

export const quickClearingRoute = route(
  quickClearingApi.set,
  async ({ db, companyId }, { body: { quickClearing, kind, country, from, to } }) => {
    const differing = await db.account.findMany({
      where: {
        companyId,
        kind,
        keepsOpenItems: true,
        quickClearing: !quickClearing,
        ...(country && { partner: { country } }),
      },
      select: { number: true },
    });
    // Numbers differ in length, so the database's order of texts would not do.
    const numbers = differing
      .map(({ number }) => number)
      .filter((number) => Number(number) >= Number(from ?? 0))
      .filter((number) => Number(number) <= Number(to ?? Infinity));
    const { count } = await db.account.updateMany({
      where: { companyId, number: { in: numbers } },
      data: { quickClearing, ...NEXT_VERSION },
    });
    return { accountCount: count };
  },
);
