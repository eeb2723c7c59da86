import type { AccountKind } from '@kontor/domain/ledger';
import { useLocalStorage } from '@mantine/hooks';
import { useCompany } from '#ui/company';
import type { Item } from '../model/allocation.ts';

/** With no order, the items stand as they were entered. */
export interface ItemOrder {
  readonly by?: 'number' | 'date' | 'dueDate' | undefined;
  /** Leaves out the items that are dated after the payment. */
  readonly hidesLater?: boolean;
}

const collator = new Intl.Collator('de', { numeric: true });

/** The browser remembers it for each user, and for customers and suppliers apart. */
export function useItemOrder(kind?: AccountKind): [ItemOrder, (order: ItemOrder) => void] {
  const key = `kontor.item-order.${useCompany().user.id}.${kind}`;
  const [order, setOrder] = useLocalStorage<ItemOrder>({
    key,
    defaultValue: {},
    getInitialValueInEffect: false,
  });
  return [order, setOrder];
}

export function inOrder(items: readonly Item[], { by }: ItemOrder): readonly Item[] {
  return by ? items.toSorted((a, b) => collator.compare(a[by], b[by])) : items;
}
