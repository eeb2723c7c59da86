// ZUGFeRD and Factur-X are PDFs with the invoice attached as XML.

import { inflateSync } from 'node:zlib';
import type { PDFDict } from '@cantoo/pdf-lib';
import { defineError, KontorError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';

export interface Attachment {
  readonly name: string;
  readonly content: Uint8Array;
}

const INVOICE_NAME = /^(factur-x|xrechnung|zugferd-invoice)\.xml$/i;

const pdfDamaged = defineError('pdf-damaged', () =>
  wording(
    'Die PDF-Datei ist beschädigt oder verschlüsselt, oder ihr Anhang ist zu groß. Holen Sie sie noch einmal von ihrem Absender.',
    'The PDF is damaged or encrypted, or its attachment is too large. Get it from its sender once more.',
  ),
);

export function isPdf(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 13)).includes('%PDF-');
}

/** Unpacks no more than `limit` bytes. */
export async function invoiceAttachment(
  bytes: Uint8Array,
  limit: number,
): Promise<Attachment | undefined> {
  // Loaded on demand, since most servers never see such a file.
  const pdf = await import('@cantoo/pdf-lib');
  const entry = (dictionary: PDFDict, key: string): unknown =>
    dictionary.lookup(pdf.PDFName.of(key));
  const nameOf = (file: PDFDict): string => {
    const name = entry(file, 'UF') ?? entry(file, 'F');
    return name instanceof pdf.PDFString || name instanceof pdf.PDFHexString
      ? name.decodeText()
      : '';
  };
  /** A file's description may be an object of its own or stand within another. */
  function* dictionariesIn(value: unknown): Generator<PDFDict> {
    if (value instanceof pdf.PDFDict) yield value;
    const children = value instanceof pdf.PDFDict ? value.values() : [];
    for (const child of value instanceof pdf.PDFArray ? value.asArray() : children) {
      yield* dictionariesIn(child);
    }
  }

  try {
    const context = await pdf.PDFParser.forBytesWithOptions(bytes).parseDocument();
    const file = context
      .enumerateIndirectObjects()
      .flatMap(([, object]) => [...dictionariesIn(object)])
      .findLast((candidate) => entry(candidate, 'EF') && INVOICE_NAME.test(nameOf(candidate)));
    if (!file && context.trailerInfo.Encrypt) throw pdfDamaged();
    if (!file) return undefined;

    const streams = file.lookup(pdf.PDFName.of('EF'), pdf.PDFDict);
    const stream = entry(streams, 'F') ?? entry(streams, 'UF');
    if (!(stream instanceof pdf.PDFRawStream)) throw pdfDamaged();
    const content = entry(stream.dict, 'Filter')
      ? inflateSync(stream.contents, { maxOutputLength: limit })
      : stream.contents;
    return { name: nameOf(file), content };
  } catch (error) {
    // Damage shows up as any kind of error, from the parser to zlib.
    throw error instanceof KontorError ? error : pdfDamaged();
  }
}
