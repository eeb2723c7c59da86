import type { CalendarDate, Month } from '@kontor/domain/calendar';
import type { Decimal, Money } from '@kontor/domain/money';
import type { Wording } from '@kontor/domain/wording';

/** Something a file may name by its key, its label in either language or an alias. */
export interface Named {
  readonly key: string;
  readonly label: Wording;
  readonly aliases?: readonly string[];
  /** Set by a user's mapping; then the only name that counts. */
  readonly heading?: string | undefined;
}

interface ValueTypes {
  text: string;
  /** Text that a spreadsheet must not have changed: account numbers, IBANs, postcodes. */
  identifier: string;
  integer: number;
  number: Decimal;
  /** `20` and `20 %` both give 20. */
  percent: Decimal;
  money: Money;
  date: CalendarDate;
  month: Month;
  boolean: boolean;
}

export type ColumnSpec = Named & { readonly required?: boolean } & (
    | { readonly type: keyof ValueTypes }
    | { readonly type: 'choice'; readonly choices: readonly Named[] }
  );

export type CellValue = ValueTypes[keyof ValueTypes];

type ValueOf<Column> = Column extends { choices: readonly { key: infer Key }[] }
  ? Key
  : Column extends { type: infer Type extends keyof ValueTypes }
    ? ValueTypes[Type]
    : never;

/** Declare the columns `as const satisfies readonly ColumnSpec[]` to get exact types. */
export type RowValues<Columns extends readonly ColumnSpec[]> = {
  readonly [Column in Columns[number] as Column['key']]: Column extends { required: true }
    ? ValueOf<Column>
    : ValueOf<Column> | undefined;
};

const UMLAUTS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };

/** Case, spacing, punctuation and the spelling of umlauts do not tell names apart; decimals do. */
export function comparable(name: string): string {
  return name
    .toLowerCase()
    .replace(/[äöüß]/g, (umlaut) => UMLAUTS[umlaut] ?? umlaut)
    .replaceAll('.', ',')
    .replace(/[^\p{L}\p{N}%,]|(?<!\d),|,(?!\d)/gu, '');
}

/** Where names collide, a label comes before a key or an alias. */
export function indexByName<Item extends Named>(items: readonly Item[]): Map<string, Item> {
  const named = (item: Item, names: readonly string[]): [string, Item][] =>
    names.map((name) => [comparable(name), item]);
  const unmapped = items.filter(({ heading }) => heading === undefined);
  const index = new Map([
    ...unmapped.flatMap((item) => named(item, [item.key, ...(item.aliases ?? [])])),
    ...unmapped.flatMap((item) => named(item, Object.values(item.label))),
    ...items.flatMap((item) => named(item, [item.heading ?? ''])),
  ]);
  index.delete('');
  return index;
}
