// Receipts travel as a ZIP file whose `document.xml` gives each the id that its rows link to.

import { create } from 'xmlbuilder2';
import { zip } from '../zip/index.ts';

export interface LinkedReceipt {
  readonly id: string;
  readonly name: string;
  readonly content: Uint8Array;
}

const NAMESPACE = 'http://xml.datev.de/bedi/tps/document/v05.0';

export function writeReceiptArchive(receipts: readonly LinkedReceipt[], createdAt: Date): Buffer {
  const files = receipts.map(({ id, name, content }) => ({
    id,
    name: `${id}.${name.split('.').at(-1)}`,
    content: Buffer.from(content.buffer, content.byteOffset, content.length),
  }));
  const archive = {
    '@xmlns': NAMESPACE,
    '@xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    '@xsi:schemaLocation': `${NAMESPACE} Document_v050.xsd`,
    '@version': '5.0',
    '@generatingSystem': 'Kontor',
    header: { date: createdAt.toISOString().slice(0, 19) },
    content: {
      document: files.map(({ id, name }) => ({
        '@guid': id,
        extension: { '@xsi:type': 'File', '@name': name },
      })),
    },
  };
  const index = create({ encoding: 'UTF-8' }, { archive }).end({ prettyPrint: true });
  return zip([{ name: 'document.xml', content: Buffer.from(index) }, ...files]);
}
