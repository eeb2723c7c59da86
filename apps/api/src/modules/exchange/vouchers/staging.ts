// Between the drafts of a file and the ledger's open items.

import {
  discountedItemKeys,
  itemKey,
  pendingItemId,
  type ClearableItem,
  type PostingRow,
  type RowDraft,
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

const IDS_PER_QUERY = 2000;
const DRAFTS_HELD = 1000;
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

/** Stages `count` drafts in a new batch, a few at a time, and answers with its id. */
export async function stageDrafts(
  context: Context,
  { name, drafts, count }: { name: string; drafts: Iterable<RowDraft>; count: number },
  progress: Progress,
): Promise<string> {
  const batchId = await openBatch(context, name);
  const voucherIds = new Map<string, string | undefined>();
  let done = 0;
  for (const part of inPortions(drafts)) {
    const own = part.map(({ draft }) => draft);
    const ready = own.some(clears) ? await withStoredItemIds(context, own, voucherIds) : own;
    const ids = await postVouchers(context, ready, { batchId });
    for (const [index, { line, isAwaited }] of part.entries()) {
      if (isAwaited) voucherIds.set(pendingItemId(line), ids[index]);
    }
    await progress((POSTING * (done += part.length)) / count);
  }
  await clearMatching(context, batchId, (share) => progress(POSTING + share * (1 - POSTING)));
  return batchId;
}

function clears({ clearings }: VoucherDraft): boolean {
  return Boolean(clearings?.length);
}

/** The first payment that clears starts a portion, so that its invoice is stored before it. */
function* inPortions(drafts: Iterable<RowDraft>): Generator<RowDraft[]> {
  let held: RowDraft[] = [];
  let isClearing = false;
  for (const drafted of drafts) {
    const startsClearing: boolean = !isClearing && clears(drafted.draft);
    if (held.length === DRAFTS_HELD || (startsClearing && held.length > 0)) {
      yield held;
      held = [];
    }
    isClearing ||= startsClearing;
    held.push(drafted);
  }
  if (held.length > 0) yield held;
}

/** Sets the batch's items against earlier ones of their number, a few accounts at a time. */
async function clearMatching(context: Context, batchId: string, progress: Progress): Promise<void> {
  const { db, companyId } = context;
  const matching = await db.$queryRaw<{ id: string }[]>`
    SELECT "voucherId" AS id FROM (
      SELECT id, "voucherId", account,
             min(sign("openAmount")) OVER earlier AS least, max(sign("openAmount")) OVER earlier AS most
      FROM "OpenItem"
      WHERE "companyId" = ${companyId}::uuid AND "openAmount" <> 0 AND number <> ''
      WINDOW earlier AS (PARTITION BY account, number ORDER BY id)
    ) item
    WHERE least <> most ORDER BY account, item.id`;
  let done = 0;
  for (const part of inParts(matching.map(({ id }) => id))) {
    await clearByNumber(context, { batchId, id: { in: part } });
    await progress((done += part.length) / matching.length);
  }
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
