// Rows of a file as people name them: `3,7-9`.

export type RowRange = [first: number, last: number];

export const ROW_RANGES = /^\d{1,7}(-\d{1,7})?(, ?\d{1,7}(-\d{1,7})?)*$/;

export function parseRanges(text: string): RowRange[] {
  return text.split(',').map((part) => {
    const ends = part.split('-').map(Number);
    return [Math.min(...ends), Math.max(...ends)];
  });
}

export function formatRanges(ranges: readonly RowRange[]): string {
  return ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(', ');
}

export function rangesOf(rows: Iterable<number>): RowRange[] {
  const ranges: RowRange[] = [];
  for (const row of [...new Set(rows)].sort((a, b) => a - b)) {
    const latest = ranges.at(-1);
    if (latest?.[1] === row - 1) latest[1] = row;
    else ranges.push([row, row]);
  }
  return ranges;
}
