// Columns with room to spare lend it to those whose content would be cut.

export interface Track {
  /** As the column is declared. All figures are pixels. */
  readonly width: number;
  /** What its widest cell takes. */
  readonly need: number;
}

/** A lender keeps this much beyond its need, so that neighbours do not touch. */
const BREATH = 4;
/** What a column may grow to in a table that scrolls sideways anyway. */
const WIDEST = 260;

/** `overflow` is how far the table reaches beyond its frame. Answers with nothing where all fits. */
export function fitWidths(tracks: readonly Track[], overflow: number): number[] | undefined {
  const lacks = tracks.map(({ width, need }) => Math.max(0, Math.ceil(need - width)));
  if (sum(lacks) + overflow === 0) return undefined;

  const spares = tracks.map(({ width, need }) => Math.max(0, width - need - BREATH));
  if (sum(spares) < overflow) {
    return tracks.map(({ width, need }) => Math.min(need + 1, Math.max(width, WIDEST)));
  }
  const gains = shareOut(sum(spares) - overflow, lacks);
  const lent = (sum(gains) + overflow) / (sum(spares) || 1);
  return tracks.map(({ width }, at) => width + (gains[at] ?? 0) - (spares[at] ?? 0) * lent);
}

/** Equal shares, but none above its claim: a cut number is mended before a long text. */
function shareOut(room: number, claims: readonly number[]): number[] {
  let left = room;
  for (const [served, claim] of claims.toSorted((a, b) => a - b).entries()) {
    const share = left / (claims.length - served);
    if (claim > share) return claims.map((each) => Math.min(each, share));
    left -= claim;
  }
  return [...claims];
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
