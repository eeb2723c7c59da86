import { attempt, KontorError } from '../errors/index.ts';
import { buildVoucher, type Books, type VoucherDraft } from '../ledger/index.ts';
import { itemOf, paymentWithDiscount, type ClearableItem } from './discount.ts';
import { entryOf, type PostingRow } from './row-entry.ts';

export type { ClearableItem };

export interface RowDraft {
  readonly line: number;
  readonly draft: VoucherDraft;
}

export interface Drafts {
  /** The rows without a discount, in the order of the file. */
  readonly plain: RowDraft[];
  /** These clear their invoices, so they are staged after the others. */
  readonly discounted: RowDraft[];
  /** At the path `[line]`. */
  readonly faults: KontorError[];
}

/** Stands for the id of the item that the row on this line will open. */
export function pendingItemId(line: number): string {
  return `line:${line}`;
}

export function itemKey(account: string, number: string): string {
  return `${account} ${number}`;
}

/** The keys of the items that payments with a discount may clear. */
export function discountedItemKeys(rows: readonly PostingRow[]): Set<string> {
  const payments = rows.filter(({ discount, number }) => discount && number !== '');
  return new Set(payments.flatMap((row) => itemKeysOf(row)));
}

/** Turns each row into a voucher or a fault. `stored` are open items that the books hold already. */
export function draftRows(
  rows: readonly PostingRow[],
  books: Books,
  stored: readonly ClearableItem[],
): Drafts {
  const faults: KontorError[] = [];
  const drafted = ({ line }: PostingRow, build: () => VoucherDraft): RowDraft[] => {
    const draft = attempt(build);
    if (!(draft instanceof KontorError)) return [{ line, draft }];
    faults.push(draft.unplaced().at(line));
    return [];
  };

  const plain = rows.flatMap((row) =>
    row.discount ? [] : drafted(row, () => buildVoucher(entryOf(row, books), books)),
  );
  const wanted = discountedItemKeys(rows);
  const pending = plain
    .filter(({ draft }) => wanted.has(itemKey(draft.lines[0]?.account ?? '', draft.number)))
    .filter(({ draft }) => books.accounts.get(draft.lines[0]?.account ?? '')?.keepsOpenItems)
    .map(({ line, draft }) => itemOf(pendingItemId(line), draft, books));
  const items = Map.groupBy([...stored, ...pending], (item) => itemKey(item.account, item.number));

  const discounted = rows.flatMap((row) => {
    const { discount } = row;
    return discount ? drafted(row, () => payAndClear(row, discount, books, items)) : [];
  });
  return { plain, discounted, faults };
}

/** Takes what the payment clears off `items`, so that the next one finds only the rest. */
function payAndClear(
  row: PostingRow,
  discount: PostingRow['amount'],
  books: Books,
  items: Map<string, ClearableItem[]>,
): VoucherDraft {
  const key = itemKey(entryOf(row, books).account, row.number);
  const before = items.get(key) ?? [];
  const draft = paymentWithDiscount(row, discount, books, before);
  const after = before.map((item) => {
    const cleared = draft.clearings?.find(({ itemId }) => itemId === item.id);
    return cleared ? { ...item, openAmount: item.openAmount.minus(cleared.amount) } : item;
  });
  items.set(key, after);
  return draft;
}

function itemKeysOf({ debit, credit, number }: PostingRow): string[] {
  return [debit, credit].map((account) => itemKey(account.number, number));
}
