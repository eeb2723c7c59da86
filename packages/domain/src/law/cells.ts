// A legal value as a list of cells that a user can read and replace.

import { isCalendarDate } from '../calendar/index.ts';
import { defineError } from '../errors/index.ts';

export interface LawCell {
  /** Such as `2.upTo`; empty for a single value. */
  readonly path: string;
  readonly value: string;
}

const cellInvalid = defineError('law-value-invalid', (p: { example: string }) => ({
  de: `Geben Sie hier einen Wert in der Form „${p.example}“ ein. Zahlen dürfen nicht negativ sein, Teiler nicht null.`,
  en: `Enter a value in the form “${p.example}” here. Numbers must not be negative, nor divisors zero.`,
}));

export function cellsOf(value: unknown, path = ''): LawCell[] {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
    return [{ path, value: String(value) }];
  return Object.entries(Object(value)).flatMap(([name, inner]) =>
    cellsOf(inner, below(path, name)),
  );
}

/** The value with these cells replaced. Its shape and its types stay as they are. */
export function withCells(value: unknown, cells: readonly LawCell[], path = ''): unknown {
  if (Array.isArray(value))
    return value.map((inner, at) => withCells(inner, cells, below(path, at)));
  if (typeof value === 'object' && value !== null) {
    return Object.fromEntries(
      Object.entries(value).map(([name, inner]) => [
        name,
        withCells(inner, cells, below(path, name)),
      ]),
    );
  }
  const at = cells.findIndex((cell) => cell.path === path);
  const text = cells[at]?.value;
  if (text === undefined || value == null) return value;
  const replaced = likeOf(value, text);
  if (replaced === undefined)
    throw cellInvalid({ example: cellsOf(value)[0]?.value ?? '' }).at('cells', at, 'value');
  return replaced;
}

function likeOf(model: unknown, text: string): unknown {
  const when = (fits: boolean, value: unknown): unknown => (fits ? value : undefined);
  if (typeof model === 'boolean') return when(text === 'true' || text === 'false', text === 'true');
  if (typeof model === 'number')
    return when(/^\d{1,6}$/.test(text) && (model === 0 || Number(text) > 0), Number(text));
  if (isCalendarDate(String(model))) return when(isCalendarDate(text), text);
  return when(
    (/^\d/.test(String(model)) ? /^\d{1,9}(\.\d{1,4})?$/ : /^[A-Z]\d\d$/).test(text),
    text,
  );
}

function below(path: string, name: string | number): string {
  return path ? `${path}.${name}` : String(name);
}
