// Payment messages are plain trees, and written as text many times faster than through a DOM.

/** An array repeats its element, `undefined` leaves it out, `@x` is an attribute and `#` the text. */
export interface Element {
  readonly [name: string]: Content | readonly Element[] | readonly string[];
}
type Content = Element | string | number | undefined;

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** UTF-8 without a byte-order mark. */
export function serialise(message: string, content: Element): Uint8Array {
  const document = { '@xmlns': `urn:iso:std:iso:20022:tech:xsd:${message}`, ...content };
  const xml = `<?xml version="1.0" encoding="UTF-8"?>\n${write('Document', document, '')}`;
  return new TextEncoder().encode(xml);
}

function write(name: string, value: Element[string], indent: string): string {
  if (value === undefined) return '';
  if (Array.isArray(value)) return value.map((one) => write(name, one, indent)).join('');
  if (typeof value !== 'object') return `${indent}<${name}>${escaped(value)}</${name}>\n`;

  let attributes = '';
  let children = '';
  let text: string | undefined;
  for (const [key, child] of Object.entries<Element[string]>(value)) {
    if (key === '#' && typeof child === 'string') text = escaped(child);
    else if (key[0] === '@' && typeof child === 'string')
      attributes += ` ${key.slice(1)}="${child}"`;
    else children += write(key, child, `${indent}  `);
  }
  return `${indent}<${name}${attributes}>${text ?? `\n${children}${indent}`}</${name}>\n`;
}

function escaped(value: string | number): string {
  return String(value).replace(/[&<>]/g, (character) => ESCAPES[character] ?? character);
}
