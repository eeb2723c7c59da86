import type { OpenItem } from '../../ledger/index.ts';
import { ownAmounts } from '../../ledger/index.ts';
import type { Money } from '../../money/index.ts';
import { quotedNumbers, spellingsOf } from './words.ts';

export interface Quote {
  readonly item: OpenItem;
  /** How many characters of the text name it. */
  readonly length: number;
}

/** Finds open items without a scan, and offers each to one line only. */
export class ItemIndex {
  private readonly byNumber = new Map<string, OpenItem[]>();
  private readonly byAccount: Map<string, OpenItem[]>;
  private readonly byAmount: Map<string, OpenItem[]>;
  private readonly taken = new Set<OpenItem>();

  constructor(items: readonly OpenItem[]) {
    this.byAccount = Map.groupBy(items, ({ account }) => account);
    this.byAmount = Map.groupBy(items, (item) => ownAmounts(item).openAmount.toString());
    for (const item of items) {
      for (const spelling of spellingsOf(item.number)) {
        const alike = this.byNumber.get(spelling) ?? [];
        if (alike.push(item) === 1) this.byNumber.set(spelling, alike);
      }
    }
  }

  quotedIn(text: string): Quote[] {
    const longest = new Map<OpenItem, number>();
    for (const number of quotedNumbers(text)) {
      for (const item of this.free(this.byNumber.get(number))) {
        longest.set(item, Math.max(number.length, longest.get(item) ?? 0));
      }
    }
    return Array.from(longest, ([item, length]) => ({ item, length }));
  }

  on(account: string): OpenItem[] {
    return this.free(this.byAccount.get(account));
  }

  /** The only item of this amount, however many lines have taken others. */
  onlyOneOf(amount: Money): OpenItem | undefined {
    const items = this.byAmount.get(amount.toString());
    return items?.length === 1 ? this.free(items)[0] : undefined;
  }

  take(items: readonly OpenItem[]): void {
    for (const item of items) this.taken.add(item);
  }

  private free(items: readonly OpenItem[] = []): OpenItem[] {
    return items.filter((item) => !this.taken.has(item));
  }
}
