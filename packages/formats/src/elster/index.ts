// The German EC sales list, as the online form of ELSTER and the BZSt imports its lines.

import type { ListedSale } from '@kontor/domain/tax/returns';

const HEAD = [
  '#v3.0',
  '#ve3.2.1',
  'Umsatzsteuer-Identifikationsnummer (USt-IdNr.),Summe (Euro),Art der Leistung',
];
const KINDS = { goods: 'L', services: 'S', triangular: 'D' };

export function writeSalesListCsv(sales: readonly ListedSale[]): Uint8Array {
  const lines = sales.map(({ vatId, euros, kind }) => [vatId, euros, KINDS[kind]].join(','));
  return new TextEncoder().encode([...HEAD, ...lines, ''].join('\r\n'));
}
