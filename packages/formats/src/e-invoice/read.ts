import { defineError } from '@kontor/domain/errors';
import type { Invoice } from '@kontor/domain/exchange';
import { wording } from '@kontor/domain/wording';
import { fileTooLarge } from '../text/index.ts';
import { opensElement, readXml } from '../xml/index.ts';
import { readCii } from './cii.ts';
import { readEbInterface } from './eb-interface.ts';
import { invoiceAttachment, isPdf } from './pdf-attachment.ts';
import { readUbl } from './ubl.ts';

export interface InvoiceFile {
  readonly invoice: Invoice;
  /** The name of the XML file within a PDF. */
  readonly attachment?: string;
}

/** As much as a receipt may have. */
const LARGEST = 25 * 1024 * 1024;
/** Licence notices can push the root element beyond the bytes that are peeked at. */
const LONG_COMMENT = /^(\s*<\?xml[^>]*>)?\s*<!--/;
const CII_ROOTS = ['CrossIndustryInvoice', 'CrossIndustryDocument'];
const ROOTS = [...CII_ROOTS, 'Invoice', 'CreditNote'];

const plainPdf = defineError('invoice-not-in-pdf', () =>
  wording(
    'Diese PDF-Datei enthält keine E-Rechnung. Legen Sie sie beim Buchen als Beleg ab.',
    'This PDF holds no e-invoice. Attach it as a receipt when you enter its voucher.',
  ),
);

const noInvoice = defineError('invoice-not-recognised', () =>
  wording(
    'Die Datei ist keine E-Rechnung. Kontor liest XRechnung, ZUGFeRD, Factur-X und ebInterface.',
    'The file is not an e-invoice. Kontor reads XRechnung, ZUGFeRD, Factur-X and ebInterface.',
  ),
);

/** Every PDF counts, since only reading it tells. */
export function mayBeInvoice(bytes: Uint8Array): boolean {
  if (isPdf(bytes) || opensElement(bytes, ...ROOTS)) return true;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isCommented = LONG_COMMENT.test(new TextDecoder().decode(buffer.subarray(0, 200)));
  return isCommented && ROOTS.some((root) => buffer.subarray(-200).includes(`${root}>`));
}

export async function readInvoice(bytes: Uint8Array): Promise<InvoiceFile> {
  if (bytes.length > LARGEST) throw fileTooLarge({ bytes: LARGEST });
  if (!isPdf(bytes)) return { invoice: readInvoiceXml(bytes) };
  const attachment = await invoiceAttachment(bytes, LARGEST);
  if (!attachment) throw plainPdf();
  return { invoice: readInvoiceXml(attachment.content), attachment: attachment.name };
}

function readInvoiceXml(bytes: Uint8Array): Invoice {
  const root = readXml(bytes);
  if (!ROOTS.includes(root.name)) throw noInvoice();
  if (CII_ROOTS.includes(root.name)) return readCii(root);
  return root.first('InvoiceNumber', 'Biller') ? readEbInterface(root) : readUbl(root);
}
