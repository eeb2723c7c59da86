// A spreadsheet runs CSV text that starts like a formula. An apostrophe in front keeps it text.

const FORMULA = /^'*\s*[=+\-@]/;

export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** Also undoes `="0400"`, with which other programs keep leading zeros from Excel. */
export function unguardFormula(text: string): string {
  if (text.startsWith("'") && FORMULA.test(text)) return text.slice(1);
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}
