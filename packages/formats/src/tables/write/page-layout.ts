// Chooses orientation, type size and column widths so that only text ever wraps.

export interface ColumnText {
  readonly label: string;
  readonly wraps: boolean;
  readonly values: readonly string[];
  /** Ems kept free on its left, beyond the padding. */
  readonly indent: number;
}

export interface PageLayout {
  readonly orientation: 'portrait' | 'landscape';
  readonly fontSize: number;
  /** In points, without the padding. */
  readonly widths: number[];
}

/** In ems: what a column cannot do without, and what it needs for nothing to wrap. */
interface Need {
  readonly least: number;
  readonly wanted: number;
}

export const PAGE_MARGIN = 40;
export const CELL_PADDING_EMS = 0.45;

const A4_WIDTH = { portrait: 595.28, landscape: 841.89 };
const FONT_SIZE = 8.5;
const TEXT_EMS = { least: 12, inPortrait: 20, most: 40 };

export function layOutPage(columns: readonly ColumnText[], portrait = false): PageLayout {
  const needs = columns.map(need);
  const padding = sum(columns, ({ indent }) => indent + 2 * CELL_PADDING_EMS);
  const comfortable = sum(needs, ({ least, wanted }) =>
    Math.max(least, Math.min(wanted, TEXT_EMS.inPortrait)),
  );
  const fitsPortrait = (comfortable + padding) * FONT_SIZE <= A4_WIDTH.portrait - 2 * PAGE_MARGIN;
  const orientation = portrait || fitsPortrait ? 'portrait' : 'landscape';

  const room = A4_WIDTH[orientation] - 2 * PAGE_MARGIN;
  const fontSize = Math.min(FONT_SIZE, room / (sum(needs, ({ least }) => least) + padding));
  const widths = share(room / fontSize - padding, needs).map((ems) => ems * fontSize);
  return { orientation, fontSize, widths };
}

function need({ label, wraps, values }: ColumnText): Need {
  const content = widest(values);
  const least = Math.max(
    widest(label.split(/\s/)),
    wraps ? Math.min(content, TEXT_EMS.least) : content,
    1,
  );
  const wanted = Math.max(least, Math.min(Math.max(content, widest([label])), TEXT_EMS.most));
  return { least, wanted };
}

/** Each column gets its least, then what it wants, then a part of the rest by its size. */
function share(room: number, needs: readonly Need[]): number[] {
  const least = sum(needs, (column) => column.least);
  const wanted = sum(needs, (column) => column.wanted);
  if (wanted <= room || wanted === least) {
    return needs.map((column) => (column.wanted * room) / wanted);
  }
  const granted = (room - least) / (wanted - least);
  return needs.map((column) => column.least + (column.wanted - column.least) * granted);
}

function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, sum(Array.from(text), emsOf)), 0);
}

/** Roboto Medium's advance widths by class of character, rounded up. */
function emsOf(character: string): number {
  if (" .,:;'!|iljI".includes(character)) return 0.29;
  if ('-/()frt'.includes(character)) return 0.4;
  if ('mwMW%@'.includes(character)) return 0.9;
  return character === character.toLowerCase() ? 0.575 : 0.7;
}

function sum<Item>(items: readonly Item[], of: (item: Item) => number): number {
  return items.reduce((total, item) => total + of(item), 0);
}
