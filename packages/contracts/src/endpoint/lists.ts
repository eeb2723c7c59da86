import { z } from 'zod';
import { text } from './values.ts';

export const MAX_PAGE_SIZE = 1000;

export const pageQuery = z.strictObject({
  cursor: text(200).optional().describe('The `nextCursor` of the page before'),
  limit: z.coerce.number<number>().int().min(1).max(MAX_PAGE_SIZE).default(MAX_PAGE_SIZE),
});
export type PageQuery = z.output<typeof pageQuery>;

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}
