import { dunningBlockApi, type DunningBlock } from '@kontor/contracts/ledger/dunning';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { dateColumn, readDate, pageAmong } from '#platform/database';
import { checkDeleted, notFound } from '#platform/errors';
import { route } from '#platform/http';
import { STILL_OPEN } from '../open-items/open-items.ts';
import { CUSTOMERS } from './claims.ts';

const notACustomer = defineError('not-a-customer', (number: string) => ({
  de: `${number} ist kein Kundenkonto. Wählen Sie einen Kunden.`,
  en: `${number} is not a customer's account. Choose a customer.`,
}));

export const blockRoutes = [
  route(dunningBlockApi.list, async (context, { query }) =>
    pageAmong(await listBlocks(context), query),
  ),

  route(dunningBlockApi.create, async ({ db, companyId }, { body }) => {
    const { account, openItemId = null, reason, until } = body;
    if (!(await db.account.findFirst({ where: { companyId, number: account, ...CUSTOMERS } }))) {
      throw notACustomer(account).at('account');
    }
    if (
      openItemId &&
      !(await db.openItem.count({ where: { companyId, account, id: openItemId } }))
    ) {
      throw notFound().at('openItemId');
    }
    const blocked = { companyId, account, openItemId };
    await db.dunningBlock.deleteMany({ where: blocked });
    return db.dunningBlock.create({ data: { ...blocked, reason, until: dateColumn(until) } });
  }),

  route(dunningBlockApi.remove, async ({ db, companyId }, { params }) =>
    checkDeleted(await db.dunningBlock.deleteMany({ where: { companyId, id: params.blockId } })),
  ),
];

/** The block of an item that has been settled no longer matters. */
async function listBlocks({ db, companyId }: Context): Promise<DunningBlock[]> {
  const blocks = await db.dunningBlock.findMany({
    where: { companyId },
    orderBy: [{ account: 'asc' }, { id: 'asc' }],
  });
  const accounts = await db.account.findMany({
    where: { companyId, number: { in: blocks.map(({ account }) => account) } },
  });
  const items = await db.openItem.findMany({
    where: { companyId, ...STILL_OPEN, id: { in: blocks.flatMap((row) => row.openItemId ?? []) } },
  });
  const names = new Map(accounts.map(({ number, name }) => [number, name]));
  const numbers = new Map(items.map(({ id, number }) => [id, number]));
  return blocks
    .filter(({ openItemId }) => openItemId === null || numbers.has(openItemId))
    .map((block) => ({
      ...block,
      name: names.get(block.account) ?? '',
      itemNumber: numbers.get(block.openItemId ?? '') ?? null,
      until: readDate(block.until),
    }));
}

export const blockSubject: ChangeSubject = {
  key: 'dunning-block',
  label: wording('Mahnsperre', 'Dunning block'),
  right: 'payments:read',
  title: ['account'],
  fields: { reason: wording('Grund', 'Reason'), until: wording('Gesperrt bis', 'Blocked until') },
};
