// A spreadsheet runs CSV text that starts like a formula. An apostrophe in front keeps it text.

const FORMULA = /^'*\s*[=+\-@]/;

export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}
