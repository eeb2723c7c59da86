import { expect, test } from 'vitest';
import { refusalOf } from '../testing/index.ts';
import { opensElement, readXml } from './index.ts';

const codeOf = async (xml: string) => (await refusalOf(() => readXml(Buffer.from(xml))))?.code;

test('finds elements by their local names', () => {
  const root = readXml(
    Buffer.from('<n:a xmlns:n="x"><n:b c="1"> M&#252;ller &amp; <![CDATA[<Co>]]> </n:b><b/></n:a>'),
  );
  expect(root.all('b')).toHaveLength(2);
  expect(root.text('missing', 'b')).toBe('Müller & <Co>');
  expect(root.first('b')?.attributes).toEqual({ c: '1' });
});

test('reads UTF-16 and Windows-1252 alike', () => {
  const xml = '<?xml version="1.0"?>\r\n<a><b>Größe</b></a>';
  for (const bytes of [Buffer.from(`\uFEFF${xml}`, 'utf16le'), Buffer.from(xml, 'latin1')]) {
    expect(opensElement(bytes, 'b')).toBe(true);
    expect(readXml(bytes).text('b')).toBe('Größe');
  }
});

test.each([
  ['<!DOCTYPE a [<!ENTITY e "text">]><a>&e;</a>', 'xml-doctype'],
  ['<a>&e;</a>', 'xml-malformed'],
  ['<a><b>cut', 'xml-malformed'],
  ['<a></a><a></a>', 'xml-malformed'],
  ['<a>'.repeat(200), 'xml-too-complex'],
])('refuses %#: %s', async (xml, code) => {
  expect(await codeOf(xml)).toBe(code);
});
