export interface Option {
  readonly value: string;
  readonly label: string;
  /** A search name that finds the option too. */
  readonly alias?: string | null;
}

const MOST_SHOWN = 12;

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
}

/** Every word of `typed` occurs in `text`, whatever the case and the accents. */
export function containsWords(text: string, typed: string): boolean {
  const folded = fold(text);
  return fold(typed)
    .split(/\s+/)
    .every((word) => folded.includes(word));
}

/** The best first: the value itself, values and names that begin so, then names that contain it. */
export function matchOptions(options: readonly Option[], typed: string): Option[] {
  const wanted = fold(typed);
  const rankOf = ({ value, label, alias }: Option): number =>
    [
      () => fold(value).replace(/^0+/, '') === wanted.replace(/^0+/, ''),
      () => fold(value).startsWith(wanted),
      () => Boolean(alias) && fold(alias ?? '').startsWith(wanted),
      () => fold(label).startsWith(wanted),
      () => containsWords(label, typed),
    ].findIndex((fits) => fits());

  return options
    .map((option) => ({ option, rank: rankOf(option) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_SHOWN)
    .map(({ option }) => option);
}

/** A number counts only if it is exact: 400 must never become 4000 by itself. */
export function valueOfTyped(options: readonly Option[], typed: string): string {
  const text = typed.trim();
  if (text === '') return '';
  const [best] = matchOptions(options, text);
  const isGuess = /^\d+$/.test(text) && Number(best?.value) !== Number(text);
  return best && !isGuess ? best.value : text;
}
