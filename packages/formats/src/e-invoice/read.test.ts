import { PDFDocument } from '@cantoo/pdf-lib';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { damaged, pdfPages, refusalOf } from '../testing/index.ts';
import { readInvoice, renderInvoice } from './index.ts';
import { ublInvoice } from './testing/index.ts';

async function pdfWith(name: string, content: Uint8Array) {
  const pdf = await PDFDocument.create();
  await pdf.attach(content, name);
  return pdf.save();
}

test('an invoice reads the same in any encoding, and from within a PDF', async () => {
  const { invoice } = await readInvoice(ublInvoice());
  expect(invoice).toMatchObject({
    seller: { name: 'Büro Höller GmbH' },
    discounts: [{ days: 10, percent: '2' }],
  });
  const text = ublInvoice().toString().replaceAll('\n', '\r\n');
  for (const bytes of [
    iconv.encode(text, 'windows-1252'),
    iconv.encode(text, 'utf-16le', { addBOM: true }),
    await pdfWith('XRechnung.xml', ublInvoice()),
  ]) {
    expect((await readInvoice(bytes)).invoice).toEqual(invoice);
  }
});

test.each([
  ['an amount with a comma', async () => ublInvoice({ gross: '174,99' }), 'xml-value-invalid'],
  ['another kind of XML', async () => ublInvoice({ root: 'Order' }), 'invoice-not-recognised'],
  ['a PDF without one', () => pdfWith('terms.xml', ublInvoice()), 'invoice-not-in-pdf'],
  [
    'an oversized attachment',
    () => pdfWith('factur-x.xml', new Uint8Array(2 ** 25)),
    'pdf-damaged',
  ],
])('%s is refused', async (_name, file, code) => {
  expect((await refusalOf(async () => readInvoice(await file())))?.code).toBe(code);
});

test('a damaged file gives an invoice or a worded error', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  const files = [ublInvoice(), await pdfWith('factur-x.xml', ublInvoice())];
  const reads = fc.asyncProperty(fc.oneof(...files.map(damaged)), async (bytes) => {
    expect((await refusalOf(() => readInvoice(bytes)))?.wording.de).not.toBe('');
  });
  await fc.assert(reads, { seed: 10, numRuns: 400 });
});

test('the readable copy shows the figures and never changes', async () => {
  const { invoice } = await readInvoice(ublInvoice());
  const pdf = await renderInvoice(invoice);
  expect((await pdfPages(pdf))[0]).toMatch(/Rechnung RE-4711.*20 % von 100,00 19,99.*174,99/s);
  expect(await renderInvoice(invoice)).toEqual(pdf);
});
