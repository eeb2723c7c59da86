// For tests only.

import path from 'node:path';
import { readReference } from '@kontor/domain/testing';
import { memoryPages, validateXML, type XMLFileInfo } from 'xmllint-wasm';

/** Each schema's file in the reference folder, then the files that it includes. */
const SCHEMAS: Record<string, Record<SepaSchema, [string, ...string[]]>> = {
  'pain.001.001.09': {
    ISO: ['iso/pain.001.001.09.xsd'],
    DE: ['dk/pain.001.001.09_GBIC_5.xsd'],
    AT: ['psa/pain.001.001.09.at.005.xsd', 'psa/pain.001.001.09.xsd', 'psa/pain.001.codelists.xsd'],
  },
  'pain.001.001.03': {
    ISO: ['iso/pain.001.001.03.xsd'],
    DE: ['dk/pain.001.001.03_GBIC_3.xsd'],
    AT: ['psa/pain.001.001.03.at.004.xsd', 'psa/pain.001.001.03.xsd', 'psa/pain.001_codelists.xsd'],
  },
  'pain.008.001.08': {
    ISO: ['iso/pain.008.001.08.xsd'],
    DE: ['dk/pain.008.001.08_GBIC_5.xsd'],
    AT: ['psa/pain.008.001.08.at.004.xsd', 'psa/pain.008.001.08.xsd', 'psa/pain.008.codelists.xsd'],
  },
  'pain.008.001.02': {
    ISO: ['iso/pain.008.001.02.xsd'],
    DE: ['dk/pain.008.001.02_GBIC_3.xsd'],
    AT: ['psa/pain.008.001.02.at.004.xsd', 'psa/pain.008.001.02.xsd', 'psa/pain.008_codelists.xsd'],
  },
};

type SepaSchema = 'ISO' | 'DE' | 'AT';

/** What the schemas of its version object to in payment files. Needs the reference folder. */
export async function sepaViolations(
  xml: Uint8Array | string | string[],
  schemas: readonly SepaSchema[] = ['ISO', 'DE', 'AT'],
): Promise<string[]> {
  const files = Array.isArray(xml) ? xml : [Buffer.from(xml).toString()];
  const [version = ''] = /pain\.[\d.]+/.exec(files[0] ?? '') ?? [];
  const ofVersion = SCHEMAS[version];
  if (!ofVersion) return ['This is no payment file'];
  const violations: string[] = [];
  for (const name of schemas) {
    const [schema, ...included] = ofVersion[name];
    const { valid, rawOutput } = await validateXML({
      xml: files.map((contents, index) => ({ fileName: `${index}.xml`, contents })),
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
