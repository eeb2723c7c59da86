import type { Payable } from './payables.ts';

type Referenced = Payable & { readonly reference: string | null };

/**
 * A payment carries one structured reference, so each gets a payment of its own. A credit note
 * that shares none with an invoice joins the invoices without one, or else the first invoice.
 */
export function groupByReference<Item extends Referenced>(
  items: readonly Item[],
): Map<string | null, Item[]> {
  const invoices = items.filter(({ owed }) => owed.isPositive());
  const references = new Set(invoices.map(({ reference }) => reference));
  const host = references.has(null) ? null : (invoices[0]?.reference ?? null);
  return Map.groupBy(items, ({ reference }) => (references.has(reference) ? reference : host));
}
