// A screen names its own keys here, and the shell lists them when the user presses ? or F1.

import { useEffect } from 'react';

export type KeyHint = readonly [key: string, meaning: string];

const named = new Set<readonly KeyHint[]>();

/** For as long as the component is on the screen. Keys have their English names. */
export function useKeyHints(hints: readonly KeyHint[]): void {
  useEffect(() => {
    named.add(hints);
    return () => void named.delete(hints);
  }, [hints]);
}

export function keysOfScreen(): KeyHint[] {
  return [...named].flat();
}
