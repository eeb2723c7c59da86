// Makes requests from the OpenAPI document: plausible ones, and then with one value spoiled.

import type { Json } from './client.ts';

export type Choose = <Item>(items: readonly Item[]) => Item;

/** Values that the API has answered with, by the name of their field. */
export type Seen = Map<string, unknown[]>;

const WRONG_TYPES = [null, true, [], {}, [[]], [null], '', ' ', 'x', '__proto__', 'constructor'];
const NUMBERS = [0, -1, 0.5, 2 ** 31, 2 ** 53, -1e308, '0', '-0.01', '1e400', '9999999999999.99'];
const CHARACTERS = ['a\0b', '\ud800', '\u202e', '%', "'", '😀'.repeat(30), 'x'.repeat(5000)];
const DATES = [
  '2026-02-30',
  '0000-01-01',
  '1900-01-01',
  '2999-12-31',
  '2026-13',
  '1900-01',
  '2999-12',
];
const SPOILED: readonly unknown[] = [...WRONG_TYPES, ...NUMBERS, ...CHARACTERS, ...DATES];

const BY_FORMAT: Readonly<Record<string, readonly string[]>> = {
  date: ['2026-12-01', '2026-11-30', '2025-06-15'],
  uuid: ['01900000-0000-7000-8000-000000000000'],
};
const TEXTS = ['2026-12', '100.00', '2800', '20', 'AT', 'EUR', 'A1'];

export function seededChoice(seed: number): Choose {
  let state = seed;
  return (items) => {
    state = (state * 48_271) % 2_147_483_647;
    return items[state % items.length] as (typeof items)[number];
  };
}

export function remember(seen: Seen, value: unknown, name = ''): void {
  if (Array.isArray(value)) for (const item of value.slice(0, 3)) remember(seen, item, name);
  else if (value && typeof value === 'object') {
    for (const [key, inner] of Object.entries(value)) remember(seen, inner, key);
  } else if (value !== null)
    seen.set(name, [...new Set([...(seen.get(name) ?? []), value])].slice(0, 12));
}

export class Inventor {
  private readonly document: Json;
  private readonly seen: Seen;
  private readonly choose: Choose;

  constructor(document: Json, seen: Seen, choose: Choose) {
    this.document = document;
    this.seen = seen;
    this.choose = choose;
  }

  plausible(schema: Json, name = '', depth = 0): unknown {
    const { choose } = this;
    if (schema.$ref)
      return this.plausible(
        this.document.components.schemas[schema.$ref.split('/').at(-1)],
        name,
        depth,
      );
    const variants = schema.anyOf ?? schema.oneOf ?? schema.allOf;
    if (variants)
      return this.plausible(
        choose(variants.filter(({ type }: Json) => type !== 'null')),
        name,
        depth,
      );
    if (schema.enum) return choose(schema.enum);
    if ('const' in schema) return schema.const;
    switch ([schema.type].flat()[0]) {
      case 'object':
        return this.plausibleObject(schema, depth);
      case 'array':
        return depth > 4
          ? []
          : [this.plausible(schema.items ?? {}, name.replace(/s$/, ''), depth + 1)];
      case 'boolean':
        return choose([true, false]);
      case 'integer':
      case 'number':
        return Math.min(
          Math.max(name === 'year' ? 2026 : 1, schema.minimum ?? 1),
          schema.maximum ?? Infinity,
        );
      default:
        return this.plausibleText(schema, name);
    }
  }

  /** The value with one of its parts, at any depth, replaced. */
  spoiled(value: unknown): unknown {
    const keys = value && typeof value === 'object' ? Object.keys(value) : [];
    if (keys.length === 0) return this.choose(SPOILED);
    const copy = structuredClone<Json>(value);
    const key = this.choose(keys);
    copy[key] = this.spoiled(copy[key]);
    return copy;
  }

  private plausibleObject({ properties = {}, required = [] }: Json, depth: number): object {
    const names = Object.keys(properties);
    const extra = [this.choose(names), this.choose(names)];
    const chosen = names.filter((name) => required.includes(name) || extra.includes(name));
    return Object.fromEntries(
      chosen.map((name) => [name, this.plausible(properties[name], name, depth + 1)]),
    );
  }

  private plausibleText({ pattern = '', format = '', examples }: Json, name: string): unknown {
    const fits = (text: unknown): boolean =>
      typeof text === 'string' && new RegExp(pattern).test(text);
    const sources = [
      format === 'date' ? BY_FORMAT.date : undefined,
      examples?.[0] === '2026-03' ? ['2026-12', '2026-11', '2025-06'] : undefined,
      this.seen.get(name),
      BY_FORMAT[format],
      TEXTS,
    ];
    return this.choose(
      sources.map((texts) => texts?.filter(fits) ?? []).find((texts) => texts.length > 0) ?? ['x'],
    );
  }
}
