// For tests only.

import { readReference } from '@kontor/domain/testing';
import { validateXML } from 'xmllint-wasm';

const SCHEMAS = {
  'U30 01/2022': 'BMF_ERKLAERUNGS_UEBERMITTLUNG_U30_01_2022.xsd',
  'U30 07/2026': 'BMF_ERKLAERUNGS_UEBERMITTLUNG_U30_07_2026.xsd',
  KommSt: 'BMF_XSD_Schema_KommSt1_KommSt2.xsd',
  U13: 'BMF_XSD_Schema_Zusammenfassende_Meldung.xsd',
};

/** What the ministry's schema objects to; empty if valid. Needs the reference folder. */
export async function finanzOnlineViolations(
  xml: Uint8Array,
  schema: keyof typeof SCHEMAS,
): Promise<string[]> {
  const contents = readReference(`formats/at/finanzonline/xsd/${SCHEMAS[schema]}`);
  const { valid, rawOutput } = await validateXML({
    xml: { fileName: 'return.xml', contents: xml },
    schema: { fileName: 'schema.xsd', contents },
  });
  return valid ? [] : [rawOutput];
}
