// The German banks' business transaction codes (GVC), which Austrian banks use too.

const RETURNS = new Set(['108', '109', '159', '181', '184']);

export function isReturnCode(code: string | undefined): boolean {
  return RETURNS.has(code ?? '');
}

/** The supplement to the code of a return, as the reason of ISO 20022. */
export const REASON_OF_SUPPLEMENT: Readonly<Record<string, string>> = {
  901: 'AC01',
  902: 'AC04',
  903: 'AC06',
  904: 'AG01',
  906: 'AM04',
  907: 'AM05',
  909: 'MD01',
  912: 'MD06',
  913: 'MD07',
  914: 'MS03',
};
