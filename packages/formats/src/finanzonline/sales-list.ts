import type { ListedSale } from '@kontor/domain/tax/returns';
import { serialise, typed, type Transmission } from './envelope.ts';

/** A list replaces the period's earlier one; an empty one withdraws it. */
export function writeSalesList(
  transmission: Transmission,
  sales: readonly ListedSale[],
): Uint8Array {
  const lines = sales.map(({ vatId, kind, euros }) => ({
    UID_MS: vatId,
    SUM_BGL: typed('kz', euros),
    ...(kind === 'triangular' && { DREIECK: 'J' }),
    ...(kind === 'services' && { SOLEI: 'J' }),
  }));
  const content = lines.length > 0 ? { ZM: lines } : { GESAMTRUECKZIEHUNG: { GESAMTRUECK: 'J' } };
  return serialise('U13', transmission, content);
}
