// Lists are paged by key: the cursor is the sort key of the last item handed out.

import { id, type Page, type PageQuery } from '@kontor/contracts/endpoint';
import { defineError } from '@kontor/domain/errors';

export const cursorInvalid = defineError('cursor-invalid', () => ({
  de: 'Dieser Cursor stammt nicht aus dieser Liste. Beginnen Sie ohne Cursor.',
  en: 'This cursor is not from this list. Start without a cursor.',
}));

/** The cursor of a list that is sorted by id. */
export function idCursor({ cursor }: PageQuery): string | undefined {
  if (cursor !== undefined && !id.safeParse(cursor).success) throw cursorInvalid().at('cursor');
  return cursor;
}

/** `items` were fetched with `take: limit + 1`; the spare one shows that more follow. */
export function toPage<Item>(
  items: Item[],
  { limit }: PageQuery,
  sortKeyOf: (item: Item) => string,
): Page<Item> {
  const last = items.length > limit ? items[limit - 1] : undefined;
  return { items: items.slice(0, limit), nextCursor: last ? sortKeyOf(last) : null };
}

/** For a list that is worked out as a whole. Its cursor counts the items handed out. */
export function pageAmong<Item>(
  all: readonly Item[],
  { cursor = '0', limit }: PageQuery,
): Page<Item> {
  if (!/^\d{1,9}$/.test(cursor)) throw cursorInvalid().at('cursor');
  const end = Number(cursor) + limit;
  return {
    items: all.slice(Number(cursor), end),
    nextCursor: end < all.length ? String(end) : null,
  };
}
