// The one XML reader. It takes no DTD, so a file can neither expand entities nor name other files.

import { defineError } from '@kontor/domain/errors';
import { formatNumber } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import sax from 'sax';
import { cleanField, decodeText, excerpt, FILE_LIMITS, peekText } from '../text/index.ts';
import { XmlElement } from './element.ts';

const malformed = defineError<{ line: number }>('xml-malformed', ({ line }) =>
  wording(
    `Die XML-Datei ist in Zeile ${line} beschädigt oder bricht dort ab. Holen Sie sie noch einmal von ihrem Absender.`,
    `The XML file is damaged or breaks off in line ${line}. Get it from its sender once more.`,
  ),
);

const hasDoctype = defineError('xml-doctype', () =>
  wording(
    'Die XML-Datei enthält eine Dokumenttyp-Deklaration (DOCTYPE). Solche Dateien liest Kontor aus Sicherheitsgründen nicht.',
    'The XML file holds a document type declaration (DOCTYPE). For safety, Kontor does not read such files.',
  ),
);

const tooComplex = defineError(
  'xml-too-complex',
  () => {
    const { xmlDepth, xmlElements } = FILE_LIMITS;
    return wording(
      `Die XML-Datei hat mehr als ${xmlDepth} Ebenen oder ${formatNumber(xmlElements, 'de')} Elemente. Teilen Sie sie auf.`,
      `The XML file has more than ${xmlDepth} levels or ${formatNumber(xmlElements, 'en')} elements. Split it up.`,
    );
  },
  'too-large',
);

const valueInvalid = defineError<{ line: number; name: string; value: string }>(
  'xml-value-invalid',
  ({ line, name, value }) =>
    wording(
      `Zeile ${line}: ${name} ${value ? `enthält den unlesbaren Wert „${value}“` : 'fehlt'}. Holen Sie die Datei noch einmal von ihrem Absender.`,
      `Line ${line}: ${name} ${value ? `holds the unreadable value “${value}”` : 'is missing'}. Get the file from its sender once more.`,
    ),
);

const NO_ATTRIBUTES = Object.freeze({});

/** Whether the start of the file opens one of these elements. */
export function opensElement(bytes: Uint8Array, ...names: string[]): boolean {
  const start = peekText(bytes).trimStart();
  const opening = new RegExp(`<([\\w.-]+:)?(${names.join('|')})[\\s>]`);
  return start.startsWith('<') && opening.test(start);
}

/** Answers with the root element. */
export function readXml(bytes: Uint8Array): XmlElement {
  const { text } = decodeText(bytes);
  const parser = sax.parser(true, { position: true });
  const document = new XmlElement('', 0, NO_ATTRIBUTES);
  const open = [document];
  let count = 0;

  const refuse = (): never => {
    throw malformed({ line: parser.line + 1 });
  };
  const addText = (more: string): void => {
    const element = open.at(-1);
    if (element?.children.length === 0) element.content += more;
  };
  parser.onerror = refuse;
  parser.ontext = addText;
  parser.oncdata = addText;
  parser.ondoctype = () => {
    throw hasDoctype();
  };
  parser.onopentag = (tag) => {
    if (open.length > FILE_LIMITS.xmlDepth || ++count > FILE_LIMITS.xmlElements) throw tooComplex();
    const element = new XmlElement(localName(tag.name), parser.line + 1, attributesOf(tag));
    open.at(-1)?.children.push(element);
    open.push(element);
  };
  parser.onclosetag = () => {
    const element = open.pop();
    if (element) element.content = element.children.length > 0 ? '' : cleanField(element.content);
  };
  parser.write(text.trimStart()).close();

  const [root, second] = document.children;
  if (!root || second) throw malformed({ line: second?.line ?? 1 });
  return root;
}

/** What `parse` makes of the text at the first of the paths. Refuses what is missing or unreadable. */
export function requireValue<Value>(
  element: XmlElement,
  paths: readonly string[],
  parse: (text: string) => Value | undefined,
): Value {
  const text = element.text(...paths);
  const value = text === undefined ? undefined : parse(text);
  if (value !== undefined) return value;
  const { line } = element.first(...paths) ?? element;
  throw valueInvalid({ line, name: `${element.name}/${paths[0]}`, value: excerpt(text ?? '') });
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function attributesOf({ attributes }: sax.Tag | sax.QualifiedTag): Record<string, string> {
  const entries = Object.entries<string | sax.QualifiedAttribute>(attributes);
  if (entries.length === 0) return NO_ATTRIBUTES;
  return Object.fromEntries(
    entries.map(([name, value]) => [name, typeof value === 'string' ? value : value.value]),
  );
}
