// Inputs spell "nothing" as an empty string. The API spells it as null, or leaves it out.

export type WithBlanks<Value> = Value extends null | undefined
  ? ''
  : Value extends (infer Item)[]
    ? WithBlanks<Item>[]
    : Value extends object
      ? { [Key in keyof Value]-?: WithBlanks<Value[Key]> }
      : Value;

function mapLeaves(value: unknown, convert: (leaf: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, convert));
  if (typeof value !== 'object' || value === null) return convert(value);
  const entries = Object.entries(value).map(([key, item]) => [key, mapLeaves(item, convert)]);
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}

export function withBlanks<Value>(record: Value): WithBlanks<Value>;
export function withBlanks(record: unknown): unknown {
  return mapLeaves(record, (leaf) => leaf ?? '');
}

export function blanksAs(nothing: null | undefined, values: unknown): unknown {
  return mapLeaves(values, (leaf) => (leaf === '' ? nothing : leaf));
}
