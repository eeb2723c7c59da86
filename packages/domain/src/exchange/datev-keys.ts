// DATEV's BU keys, by the codes of the German starter charts.

/** Null means no tax: key 40 switches an automatic account's tax off. */
export const DATEV_TAX_KEYS: ReadonlyMap<string, string | null> = new Map([
  ['1', 'UEX'],
  ['2', 'U7'],
  ['3', 'U19'],
  ['5', 'U16'],
  ['7', 'V16'],
  ['8', 'V7'],
  ['9', 'V19'],
  ['11', 'UIG'],
  ['18', 'IG7'],
  ['19', 'IG19'],
  ['40', null],
  ['46', 'URC'],
  ['47', 'UEL'],
  ['91', 'RC7'],
  ['94', 'RC19'],
  ['101', 'U19'],
  ['102', 'U7'],
  ['401', 'V19'],
  ['402', 'V7'],
  ['501', 'RC19'],
  ['502', 'RC7'],
  ['6501', 'RC19N'],
  ['6502', 'RC7N'],
]);

export interface SplitKey {
  readonly taxKey: string | undefined;
  readonly reverses: boolean;
}

/** In a key of two digits, a leading 2 is the general reversal: 29 cancels a row with key 9. */
export function splitDatevKey(key: string | undefined): SplitKey {
  const [, reversed] = /^2(\d)$/.exec(key ?? '') ?? [];
  if (reversed === undefined) return { taxKey: key, reverses: false };
  return { taxKey: reversed === '0' ? undefined : reversed, reverses: true };
}
