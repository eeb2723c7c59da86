import { toEntry, type VoucherEntry } from '@kontor/contracts/ledger';
import { reviewEntry } from '@kontor/domain/ledger/review';
import { loadDesk } from '#modules/companies';
import { lockItemsForClearing, openBatch, postVouchers } from '#modules/ledger';
import type { Context } from '#platform/context';

/** Entries in euros as a batch of their own, many times faster than one by one. */
export async function postInBulk(
  context: Context,
  name: string,
  entries: readonly VoucherEntry[],
): Promise<void> {
  if (entries.length === 0) return;
  const accounts = entries.flatMap(({ account, contraAccount }) => [
    account,
    contraAccount ?? account,
  ]);
  const books = await loadDesk(context, accounts);
  const itemIds = entries.flatMap(({ clearing = [] }) => clearing.map((each) => each.openItemId));
  const items = await lockItemsForClearing(context, itemIds);
  const drafts = entries
    .toSorted((a, b) => a.date.localeCompare(b.date))
    .map(
      (entry) => reviewEntry(toEntry(entry, { books, items, storedRate: undefined }), books).draft,
    );
  await postVouchers(context, drafts, { batchId: await openBatch(context, name) });
}
