// Asset numbers follow from those in use, so a number typed by hand moves the count on.

export interface NumberPattern {
  /** Numbers start with the asset account, and each account counts for itself. */
  readonly numberByAccount: boolean;
  /** The last digits, which count sub-assets. With none, a sub-asset gets `.1`, `.2` and so on. */
  readonly subDigits: number;
}

const FIRST_NUMBER = '10001';
const FIRST_OF_ACCOUNT = '001';

/** Hands out numbers and remembers them. */
export class AssetNumbers {
  private readonly taken: Set<string>;
  private readonly pattern: NumberPattern;
  private readonly highest = new Map<string, string | undefined>();

  constructor(taken: Iterable<string>, pattern: NumberPattern) {
    this.taken = new Set(taken);
    this.pattern = pattern;
  }

  /** False if it was taken already. */
  take(number: string): boolean {
    return this.taken.size < this.taken.add(number).size;
  }

  next(account: string): string {
    const { numberByAccount, subDigits } = this.pattern;
    const prefix = numberByAccount ? account : '';
    let count = this.highest.get(prefix) ?? this.highestCount(prefix);
    do {
      count = count ? increment(count) : prefix ? FIRST_OF_ACCOUNT : FIRST_NUMBER;
    } while (!this.take(prefix + count + '0'.repeat(subDigits)));
    this.highest.set(prefix, count);
    return prefix + count + '0'.repeat(subDigits);
  }

  nextBelow(main: string): string {
    const { subDigits } = this.pattern;
    const hasDigits = subDigits > 0 && main.endsWith('0'.repeat(subDigits));
    for (let count = 1; ; count++) {
      const number =
        hasDigits && count < 10 ** subDigits
          ? main.slice(0, -subDigits) + String(count).padStart(subDigits, '0')
          : `${main}.${count}`;
      if (this.take(number)) return number;
    }
  }

  private highestCount(prefix: string): string | undefined {
    const counts = [...this.taken]
      .filter((number) => /^\d+$/.test(number) && number.startsWith(prefix))
      .map((number) => number.slice(prefix.length, number.length - this.pattern.subDigits))
      .filter(Boolean);
    return counts.reduce<string | undefined>(
      (a, b) => (a && BigInt(a) > BigInt(b) ? a : b),
      undefined,
    );
  }
}

function increment(count: string): string {
  return String(BigInt(count) + 1n).padStart(count.length, '0');
}
