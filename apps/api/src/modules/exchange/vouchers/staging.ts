// Between the drafts of a file and the ledger's open items.

import {
  discountedItemKeys,
  itemKey,
  pendingItemId,
  type ClearableItem,
  type Drafts,
  type PostingRow,
} from '@kontor/domain/exchange';
import type { VoucherDraft } from '@kontor/domain/ledger';
import {
  clearByNumber,
  findOpenItems,
  lockItemsForClearing,
  openBatch,
  postVouchers,
} from '#modules/ledger';
import type { Context } from '#platform/context';
import type { Progress } from '#platform/jobs';

const IDS_PER_QUERY = 5000;
/** The share of the progress bar that posting takes; clearing takes the rest. */
const POSTING = 0.85;

/** The open items that the file's payments with a discount name. */
export async function lockDiscountedItems(
  context: Context,
  rows: readonly PostingRow[],
): Promise<ClearableItem[]> {
  const keys = discountedItemKeys(rows);
  if (keys.size === 0) return [];
  const open = await findOpenItems(context, { reservedBy: null });
  const ids = open
    .filter((item) => keys.has(itemKey(item.account, item.number)))
    .map(({ id }) => id);

  const items: ClearableItem[] = [];
  for (const part of inParts(ids)) {
    items.push(...(await lockItemsForClearing(context, part)).values());
  }
  return items;
}

/** Stages the drafts in a new batch and answers with its id. */
export async function stageDrafts(
  context: Context,
  name: string,
  { plain, discounted }: Drafts,
  progress: Progress,
): Promise<string> {
  const batchId = await openBatch(context, name);
  const post = (drafts: readonly VoucherDraft[], before: number): Promise<string[]> => {
    const total = plain.length + discounted.length;
    const report: Progress = (share) =>
      progress((POSTING * (before + share * drafts.length)) / total);
    return postVouchers(context, drafts, { batchId, progress: report });
  };

  const ids = await post(
    plain.map(({ draft }) => draft),
    0,
  );
  const voucherIds = new Map(plain.map(({ line }, index) => [pendingItemId(line), ids[index]]));
  const payments = discounted.map(({ draft }) => draft);
  await post(await withStoredItemIds(context, payments, voucherIds), plain.length);
  await clearByNumber(context, { batchId });
  return batchId;
}

/** Points the clearings at the items that the invoices of the same file have opened by now. */
async function withStoredItemIds(
  context: Context,
  payments: readonly VoucherDraft[],
  voucherIds: ReadonlyMap<string, string | undefined>,
): Promise<VoucherDraft[]> {
  const clearings = payments.flatMap((payment) => payment.clearings ?? []);
  const wanted = clearings.flatMap(({ itemId }) => voucherIds.get(itemId) ?? []);
  const itemIds = new Map<string | undefined, string>();
  for (const part of inParts(wanted)) {
    const items = await findOpenItems(context, { voucherId: { in: part }, position: 0 });
    for (const { voucherId, id } of items) itemIds.set(voucherId, id);
  }
  return payments.map((payment) => ({
    ...payment,
    clearings: payment.clearings?.map((clearing) => ({
      ...clearing,
      itemId: itemIds.get(voucherIds.get(clearing.itemId)) ?? clearing.itemId,
    })),
  }));
}

function* inParts(ids: readonly string[]): Generator<string[]> {
  for (let at = 0; at < ids.length; at += IDS_PER_QUERY) yield ids.slice(at, at + IDS_PER_QUERY);
}
