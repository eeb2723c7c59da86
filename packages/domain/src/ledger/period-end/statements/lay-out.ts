// Turns columns of figures into the lines of a statement. An item that is empty in every column
// is left out and the others keep their marks (§ 223 Abs. 7 UGB, § 265 Abs. 8 HGB).

import { Money } from '../../../money/index.ts';
import type { Wording } from '../../../wording/index.ts';
import type { Item, Place, Section } from './layout.ts';

/** Debit positive. */
export interface Figure {
  readonly place: Place;
  /** Null for what is computed and stands on no account. */
  readonly account: string | null;
  readonly amount: Money;
}

type Columns = readonly (readonly Figure[])[];

export interface AccountLine {
  readonly account: string | null;
  /** One for each column, positive on the section's side. */
  readonly amounts: readonly Money[];
}

export interface StatementLine {
  readonly key: string;
  readonly kind: 'item' | 'heading' | 'subtotal';
  readonly depth: number;
  readonly mark: string | undefined;
  readonly label: Wording;
  readonly amounts: readonly Money[];
  readonly accounts: readonly AccountLine[];
}

export function layOut({ items, side }: Section, columns: Columns): StatementLine[] {
  const signed = columns.map((figures) =>
    figures.map((figure) =>
      side === 'debit' ? figure : { ...figure, amount: figure.amount.negated() },
    ),
  );
  return items.flatMap((item, index) => {
    if (item.sumsFrom === undefined) return linesOf(item, signed, 0);
    const first = items.findIndex(({ key }) => key === item.sumsFrom);
    const amounts = sumsOf(
      within(signed, items.slice(Math.max(0, first), index).flatMap(placesOf)),
    );
    const { key, mark, label } = item;
    return { key, kind: 'subtotal', depth: 0, mark, label, amounts, accounts: [] };
  });
}

export function placesOf({ places = [], parts = [] }: Item): Place[] {
  return [...places, ...parts.flatMap(placesOf)];
}

function linesOf(item: Item, columns: Columns, depth: number): StatementLine[] {
  const { key, mark, label, places = [], parts } = item;
  const below = parts?.flatMap((part) => linesOf(part, columns, depth + 1)) ?? [];
  const accounts = accountLines(within(columns, places));
  if (below.length === 0 && accounts.length === 0) return [];
  const amounts = sumsOf(within(columns, placesOf(item)));
  return [
    { key, kind: parts ? 'heading' : 'item', depth, mark, label, amounts, accounts },
    ...below,
  ];
}

function accountLines(columns: Columns): AccountLine[] {
  const byAccount = columns.map((figures) => Map.groupBy(figures, ({ account }) => account));
  const accounts = new Set(byAccount.flatMap((column) => [...column.keys()]));
  return Array.from(accounts, (account) => ({
    account,
    amounts: sumsOf(byAccount.map((column) => column.get(account) ?? [])),
  }))
    .filter(({ amounts }) => amounts.some((amount) => !amount.isZero()))
    .toSorted((a, b) => Number(a.account ?? Infinity) - Number(b.account ?? Infinity));
}

function within(columns: Columns, places: readonly Place[]): Columns {
  return columns.map((figures) => figures.filter(({ place }) => places.includes(place)));
}

function sumsOf(columns: Columns): Money[] {
  return columns.map((figures) => Money.sum(figures.map(({ amount }) => amount)));
}
