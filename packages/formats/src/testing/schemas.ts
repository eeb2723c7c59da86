import path from 'node:path';
import { readReference } from '@kontor/domain/testing';
import { memoryPages, validateXML, type XMLFileInfo } from 'xmllint-wasm';

/** Each schema's file in the reference folder, then the files that it includes. */
const CREDIT_TRANSFER_SCHEMAS = {
  ISO: ['iso/pain.001.001.09.xsd'],
  DE: ['dk/pain.001.001.09_GBIC_5.xsd'],
  AT: ['psa/pain.001.001.09.at.005.xsd', 'psa/pain.001.001.09.xsd', 'psa/pain.001.codelists.xsd'],
} as const;

export type SepaSchema = keyof typeof CREDIT_TRANSFER_SCHEMAS;

/** What the schemas object to in a pain.001.001.09; empty if valid. Needs the reference folder. */
export async function creditTransferViolations(
  xml: Uint8Array | string,
  schemas: readonly SepaSchema[] = ['ISO', 'DE', 'AT'],
): Promise<string[]> {
  const violations: string[] = [];
  for (const name of schemas) {
    const [schema, ...included] = CREDIT_TRANSFER_SCHEMAS[name];
    const { valid, rawOutput } = await validateXML({
      xml: { fileName: 'payments.xml', contents: xml },
      schema: schemaFile(schema),
      preload: included.map(schemaFile),
      maxMemoryPages: 512 * memoryPages.MiB,
    });
    if (!valid) violations.push(`${name}: ${rawOutput}`);
  }
  return violations;
}

function schemaFile(file: string): XMLFileInfo {
  return { fileName: path.basename(file), contents: readReference(`formats/sepa/${file}`) };
}
