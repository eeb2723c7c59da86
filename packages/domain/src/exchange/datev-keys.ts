// DATEV's BU keys, by the codes of the German starter charts.

/** Null means no tax: key 40 switches an automatic account's tax off. */
const DATEV_TAX_KEYS: ReadonlyMap<string, string | null> = new Map([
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

export const NO_AUTOMATIC_TAX = '40';

export interface DatevKey {
  readonly key: string;
  /** DATEV's number for the case of § 13b UStG. */
  readonly reverseChargeCase?: string | undefined;
}

/** The keys for reverse charge need the case; by the start of the codes that each case has. */
const REVERSE_CHARGE_CASES = new Map([
  ['1', 'RC'],
  ['2', 'SE'],
  ['4', 'BL'],
  ['7', 'EL'],
  ['8', 'RG'],
]);

/** Undefined for a key that Kontor does not know. */
export function codeForDatevKey(key: string, reverseChargeCase = ''): string | null | undefined {
  const start = REVERSE_CHARGE_CASES.get(reverseChargeCase) ?? 'RC';
  const code = DATEV_TAX_KEYS.get(key);
  return code && code.replace(/^RC(?=\d+$)/, start);
}

/** `ownKeys` are those that the user has assigned, by tax code. */
export function datevKeyFor(
  code: string,
  ownKeys: ReadonlyMap<string, string>,
): DatevKey | undefined {
  const [reverseChargeCase, start = ''] =
    REVERSE_CHARGE_CASES.entries().find(([, letters]) => code.startsWith(letters)) ?? [];
  const general = start ? code.replace(start, 'RC') : code;
  const key = DATEV_TAX_KEYS.entries().find(([, known]) => known === general)?.[0];
  if (key) return { key, reverseChargeCase };
  const ownKey = ownKeys.get(code);
  return ownKey ? { key: ownKey } : undefined;
}
