// A cell such as `1.234` or `03/04/26` means different things under different conventions.
// The cells of its column that allow only one convention decide.

/** What a cell means under each convention that can read it; empty if none can. */
export type Readings = Readonly<Record<string, string>>;

/** A cell that is clear and says nothing about its neighbours. */
export function plainly(value: string | undefined): Readings {
  return value === undefined ? {} : { plain: value };
}

export function conventionsShown(column: readonly Readings[]): Set<string> {
  const shown = new Set<string>();
  for (const readings of column) {
    const [convention, another] = Object.keys(readings);
    if (convention && !another) shown.add(convention);
  }
  return shown;
}

/** One meaning where the cell or its column settles it, else all that it could have. */
export function meaningsOf(readings: Readings, shown: ReadonlySet<string>): string[] {
  const all = Object.entries(readings);
  const supported = all.filter(([convention]) => shown.has(convention));
  return [...new Set((supported.length > 0 ? supported : all).map(([, meaning]) => meaning))];
}
