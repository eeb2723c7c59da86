// The customers' open items, with what dunning knows about each.

import type { CalendarDate } from '@kontor/domain/calendar';
import { HOME_CURRENCY, ownAmounts, type VoucherKind } from '@kontor/domain/ledger';
import type { Claim } from '@kontor/domain/ledger/dunning';
import type { Context } from '#platform/context';
import { dateColumn, readDate } from '#platform/database';
import type { Prisma } from '#prisma';
import { findOpenItems, type StoredItem } from '../open-items/open-items.ts';

export interface CustomerClaim extends StoredItem, Claim {
  readonly currency: string;
  readonly blockReason: string | undefined;
}

type History = Pick<Claim, 'reached' | 'interestPostedTo'>;

export const RUN_OWNER = 'dunning-run';
export const CUSTOMERS: Prisma.AccountWhereInput = { kind: { in: ['customer', 'both'] } };

/** On the account of a customer who also supplies, these are the other side of the trade. */
const PURCHASES: VoucherKind[] = ['purchase-invoice', 'purchase-credit-note', 'money-out'];

export async function loadClaims(
  context: Context,
  date: CalendarDate,
  accounts?: string[],
): Promise<CustomerClaim[]> {
  const { db, companyId } = context;
  const notBought = { voucher: { voucherType: { kind: { notIn: PURCHASES } } } };
  const items = await findOpenItems(context, {
    account: accounts && { in: accounts },
    reservedBy: null,
    OR: [{ keptOn: { kind: 'customer' } }, { keptOn: { kind: 'both' }, line: notBought }],
  });
  const blocks = await db.dunningBlock.findMany({
    where: { companyId, OR: [{ until: null }, { until: { gte: dateColumn(date) } }] },
  });
  const reasons = new Map(blocks.map((block) => [block.openItemId ?? block.account, block.reason]));
  const charges = await db.voucher.findMany({
    where: { companyId, owner: { startsWith: `${RUN_OWNER}:` } },
    select: { id: true },
  });
  const chargeIds = new Set(charges.map(({ id }) => id));
  const histories = await loadHistories(
    context,
    items.map(({ id }) => id),
  );

  return items
    .toSorted((a, b) => a.date.localeCompare(b.date))
    .map((item) => {
      const blockReason = reasons.get(item.account) ?? reasons.get(item.id);
      return {
        ...item,
        ...histories.get(item.id),
        open: ownAmounts(item).openAmount,
        currency: item.foreign?.currency ?? HOME_CURRENCY,
        blocked: blockReason !== undefined,
        blockReason,
        isCharge: chargeIds.has(item.voucherId),
      };
    });
}

async function loadHistories(
  { db, companyId }: Context,
  itemIds: string[],
): Promise<Map<string, History>> {
  type Row = { id: string; level: number | null; date: Date | null; postedTo: Date | null };
  const rows = await db.$queryRaw<Row[]>`
    SELECT "openItemId" AS id, max(reminded.level) AS level,
      max(run.date) FILTER (WHERE reminded.level IS NOT NULL) AS date,
      max(run.date) FILTER (WHERE run.posted AND reminded.interest <> 0) AS "postedTo"
    FROM "RemindedItem" reminded
    JOIN "Reminder" reminder USING ("companyId", "letterId")
    JOIN "DunningRun" run ON run."companyId" = reminder."companyId" AND run.id = "runId"
    WHERE run."companyId" = ${companyId}::uuid AND "cancelledAt" IS NULL
      AND "openItemId" = ANY(${itemIds}::uuid[])
    GROUP BY 1`;
  return new Map(
    rows.map(({ id, level, date, postedTo }) => [
      id,
      {
        reached: level && date ? { level, date: readDate(date) } : undefined,
        interestPostedTo: readDate(postedTo) ?? undefined,
      },
    ]),
  );
}
