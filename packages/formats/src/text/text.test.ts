import { stringify } from 'csv-stringify/sync';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { refusalOf } from '../testing/index.ts';
import { decodeText, FILE_LIMITS, splitRecords } from './index.ts';

const TEXT = 'Name;Betrag\nMüller & Söhne, Dušan „Größe“;12 €\n';

describe('decoding', () => {
  test.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', false],
    ['utf-16le', true],
    ['utf-16be', false],
    ['utf-16be', true],
    ['windows-1252', false],
  ] as const)('reads %s, byte-order mark: %s', (encoding, addBOM) => {
    expect(decodeText(iconv.encode(TEXT, encoding, { addBOM }))).toEqual({ text: TEXT, encoding });
  });

  test('unifies line ends and composes umlauts', () => {
    expect(decodeText(Buffer.from('a\r\nb\ru\u0308\n\x1a')).text).toBe('a\nb\nü\n');
  });

  test.each([
    ['nothing', Buffer.from('\uFEFF \r\n'), 'file-empty'],
    ['a PDF', Buffer.from('%PDF-1.7\n1 0 obj'), 'file-not-text'],
    ['a PNG', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'file-not-text'],
    ['DOS umlauts', iconv.encode('Name\nMüller', 'cp850'), 'file-encoding-unclear'],
    ['GBK umlauts', iconv.encode('Name\nMüller', 'gbk'), 'file-encoding-unclear'],
    ['Chinese', iconv.encode('Name\n北京公司', 'gbk'), 'file-encoding-unclear'],
    ['Japanese', iconv.encode('Name\nトヨタ', 'shift_jis'), 'file-encoding-unclear'],
    ['Cyrillic', iconv.encode('Name\nМосква', 'win1251'), 'file-encoding-unclear'],
    ['Mac umlauts', iconv.encode('Name\nMüller', 'macintosh'), 'file-encoding-unclear'],
    [
      'mixed encodings',
      Buffer.concat([Buffer.from('Müller\n'), Buffer.from('Söhne', 'latin1')]),
      'file-encoding-unclear',
    ],
    ['too much', new Uint8Array(FILE_LIMITS.bytes + 1), 'file-too-large'],
  ])('refuses %s', async (_, bytes, code) => {
    expect((await refusalOf(() => decodeText(bytes)))?.code).toBe(code);
  });
});

describe('splitting', () => {
  test('counts lines through sep=, empty rows and line breaks in quotes', () => {
    expect([...splitRecords('sep=;\na; "b\n""c""" \n\n;;\n12" Rohr;', ';')]).toEqual([
      { line: 2, fields: ['a', 'b\n"c"'] },
      { line: 6, fields: ['12" Rohr', ''] },
    ]);
  });

  test('carries on after a quote that is never closed', () => {
    expect([...splitRecords('1;"a\n2;"b"\n3;"c', ';')]).toEqual([
      { line: 1, fields: undefined },
      { line: 2, fields: ['2', 'b'] },
      { line: 3, fields: undefined },
    ]);
  });

  test('reads what a CSV library writes', async () => {
    const field = fc
      .string({ unit: fc.constantFrom('a', 'ä', ';', ',', '"', '\n', ' ') })
      .map((text) => `<${text}>`);
    const records = fc.array(fc.array(field, { minLength: 1 }));
    const property = fc.asyncProperty(records, async (written) => {
      const read = splitRecords(stringify(written, { delimiter: ';' }), ';');
      expect(Array.from(read, ({ fields }) => fields)).toEqual(written);
    });
    await fc.assert(property, { seed: 1 });
  });

  test.each([
    ['rows', 'a\n'.repeat(FILE_LIMITS.rows + 1)],
    ['columns', 'a;'.repeat(FILE_LIMITS.columns)],
  ])('refuses too many %s', async (_, text) => {
    expect((await refusalOf(() => [...splitRecords(text, ';')]))?.kind).toBe('too-large');
  });
});
