import { Money } from '../../money/index.ts';
import { ownAmounts, type OpenItem } from './open-item.ts';

export interface ItemPair<Item> {
  readonly item: Item;
  readonly source: Item;
  /** Taken off the item, with its sign. */
  readonly amount: Money;
  readonly foreignAmount: Money | undefined;
}

/** Sets each source against the opposite items before it, oldest first. All share one currency. */
export function pairUp<Item extends OpenItem>(
  items: readonly Item[],
  isSource: (item: Item) => boolean,
): ItemPair<Item>[] {
  const states = items.map((item) => ({ item, open: ownAmounts(item).openAmount }));
  return states.flatMap((source, index) =>
    (isSource(source.item) ? states.slice(0, index) : []).flatMap((target) => {
      if (source.open.sign() * target.open.sign() !== -1) return [];
      const taken = Money.min(source.open.abs(), target.open.abs()).times(target.open.sign());
      source.open = source.open.plus(taken);
      target.open = target.open.minus(taken);

      const { item } = target;
      const amount = item.foreign
        ? taken.times(item.openAmount.decimal, item.foreign.openAmount.decimal)
        : taken;
      return { item, source: source.item, amount, foreignAmount: item.foreign ? taken : undefined };
    }),
  );
}
