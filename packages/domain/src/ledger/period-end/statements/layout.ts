// How a statement arranges the positions, and the short forms in which layouts are written.

import { wording, type Wording } from '../../../wording/index.ts';
import type { FunctionalArea } from '../../assignment.ts';
import { POSITION_LABELS, type Position } from './positions.ts';

/** Beside the positions: the areas, the year's result, and what has no area or no position. */
export type Place = Position | FunctionalArea | 'result' | 'withoutArea' | 'unassigned';

export interface Item {
  readonly key: string;
  /** As the statute numbers it, such as `II.` */
  readonly mark?: string;
  readonly label: Wording;
  /** An item adds up its places and its parts. */
  readonly places?: readonly Place[];
  readonly parts?: readonly Item[];
  /** Makes it a subtotal of the items before it: from the one with this key, or of all. */
  readonly sumsFrom?: string;
}

/** One side of a balance sheet, or a whole statement of results. */
export interface Section {
  readonly heading?: Wording;
  /** The side that counts as positive. */
  readonly side: 'debit' | 'credit';
  readonly items: readonly Item[];
}

export function item(position: Position, label: Wording = POSITION_LABELS[position]): Item {
  return { key: position, label, places: [position] };
}

/** Several positions on one line. */
export function merged(key: string, label: Wording, ...places: Place[]): Item {
  return { key, label, places };
}

export function heading(key: string, label: Wording, parts: readonly Item[]): Item {
  return { key, label, parts };
}

/** A part that the statute does not number. */
export function ofWhich({ label, ...part }: Item): Item {
  return { ...part, label: wording(`davon ${label.de}`, `of which ${label.en.toLowerCase()}`) };
}

export function subtotal(key: string, label: Wording, sumsFrom = ''): Item {
  return { key, label, sumsFrom };
}

export const UNASSIGNED = merged(
  'unassigned',
  wording('Nicht zugeordnete Konten', 'Accounts without a position'),
  'unassigned',
);

function numbering(mark: (index: number) => string): (...items: (Item | Position)[]) => Item[] {
  return (...items) =>
    items.map((entry, index) => ({
      ...(typeof entry === 'string' ? item(entry) : entry),
      mark: mark(index),
    }));
}

export const capitals = numbering((index) => `${'ABCDE'[index]}.`);
export const roman = numbering((index) => `${['I', 'II', 'III', 'IV', 'V'][index]}.`);
export const arabic = numbering((index) => `${index + 1}.`);
export const letters = numbering((index) => `${'abc'[index]})`);
