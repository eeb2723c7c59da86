// Rows become vouchers one at a time, so that a large file is never held as drafts.

import { attempt, KontorError } from '../errors/index.ts';
import { buildVoucher, type Books, type VoucherDraft } from '../ledger/index.ts';
import { itemOf, paymentWithDiscount, type ClearableItem } from './discount.ts';
import { asOneSplit, withCostShares, withStatedTax, withTaxRow } from './joining.ts';
import { entryOf, type PostingRow } from './row-entry.ts';

export type { ClearableItem };

export interface RowDraft {
  /** The first of the rows that it was made from. */
  readonly line: number;
  readonly draft: VoucherDraft;
  /** A payment further on clears its item. */
  readonly isAwaited?: boolean;
}

/** A fault stands at the path `[line]`. */
export type Drafted = RowDraft | KontorError;

/** Stands for the id of the item that the row on this line will open. */
export function pendingItemId(line: number): string {
  return `line:${line}`;
}

export function itemKey(account: string, number: string): string {
  return `${account} ${number}`;
}

/** The keys of the items that payments with a discount may clear. */
export function discountedItemKeys(rows: readonly PostingRow[]): Set<string> {
  const payments = rows.filter((row) => row.discount && itemNumberOf(row) !== '');
  return new Set(
    payments.flatMap((row) =>
      [row.debit, row.credit].map(({ number }) => itemKey(number, itemNumberOf(row))),
    ),
  );
}

/**
 * Payments with a discount come last, since they clear the invoices before them.
 * `stored` are open items that the books hold already.
 */
export function* draftRows(
  rows: readonly PostingRow[],
  books: Books,
  stored: readonly ClearableItem[],
): Generator<Drafted> {
  const wanted = discountedItemKeys(rows);
  const open = [...stored];
  for (const drafted of plainDrafts(rows, books)) {
    if (drafted instanceof KontorError || wanted.size === 0) {
      yield drafted;
      continue;
    }
    const { line, draft } = drafted;
    const account = draft.lines[0]?.account ?? '';
    const isAwaited =
      wanted.has(itemKey(account, itemNumberOf(draft))) &&
      books.accounts.get(account)?.keepsOpenItems === true;
    if (isAwaited) open.push(itemOf(pendingItemId(line), draft, books));
    yield { line, draft, isAwaited };
  }

  const items = Map.groupBy(open, (item) => itemKey(item.account, item.number));
  for (const row of rows) {
    const { discount } = row;
    if (discount) yield onItsLine(row, () => payAndClear(row, discount, books, items));
  }
}

function* plainDrafts(rows: readonly PostingRow[], books: Books): Generator<Drafted> {
  let held: RowDraft | undefined;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    if (!row || row.discount) continue;
    const drafted = onItsLine(row, () => draftOf(row, books));
    if (drafted instanceof KontorError) {
      yield drafted;
      continue;
    }
    const corrected = withTaxRow(drafted.draft, rows[at + 1], books);
    if (corrected) at++;
    const whole = corrected ?? drafted.draft;
    const draft = row.costShares ? withCostShares(whole, row.costShares) : whole;

    const split = held && row.continues && asOneSplit(held.draft, draft);
    if (held && !split) yield held;
    held = held && split ? { ...held, draft: split } : { line: row.line, draft };
  }
  if (held) yield held;
}

function draftOf(row: PostingRow, books: Books): VoucherDraft {
  const draft = buildVoucher(entryOf(row, books), books);
  return row.tax ? withStatedTax(draft, row.tax, books) : draft;
}

function onItsLine({ line }: PostingRow, build: () => VoucherDraft): Drafted {
  const draft = attempt(build);
  return draft instanceof KontorError ? draft.unplaced().at(line) : { line, draft };
}

/** Takes what the payment clears off `items`, so that the next one finds only the rest. */
function payAndClear(
  row: PostingRow,
  discount: PostingRow['amount'],
  books: Books,
  items: Map<string, ClearableItem[]>,
): VoucherDraft {
  const key = itemKey(entryOf(row, books).account, itemNumberOf(row));
  const before = items.get(key) ?? [];
  const draft = paymentWithDiscount(row, discount, books, before);
  const after = before.map((item) => {
    const cleared = draft.clearings?.find(({ itemId }) => itemId === item.id);
    return cleared ? { ...item, openAmount: item.openAmount.minus(cleared.amount) } : item;
  });
  items.set(key, after);
  return draft;
}

function itemNumberOf({ reference, number }: Pick<PostingRow, 'reference' | 'number'>): string {
  return reference ?? number;
}
