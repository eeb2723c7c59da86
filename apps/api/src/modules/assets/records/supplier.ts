import type { Asset } from '@kontor/contracts/assets';
import type { Partner } from '@kontor/contracts/companies';
import { defineError } from '@kontor/domain/errors';
import { findPartners } from '#modules/companies';
import { requireRight, type Context } from '#platform/context';

const supplierUnknown = defineError('asset-supplier-unknown', (number: string) => ({
  de: `Einen Lieferanten mit der Nummer ${number} gibt es nicht. Wählen Sie einen anderen oder tragen Sie nur den Namen ein.`,
  en: `There is no supplier with the number ${number}. Choose another one, or enter only the name.`,
}));

/** The register must name the supplier's address too (§ 7 Abs. 3 EStG 1988). */
export function nameAndAddressOf({ name, street, postcode, town }: Partner): string {
  const place = [postcode, town].filter(Boolean).join(' ');
  return [name, street, place].filter(Boolean).join(', ').slice(0, 200);
}

/** A supplier from the ledger gives name and address, unless they are typed. */
export async function withSupplier<
  Fields extends Partial<Pick<Asset, 'supplier' | 'supplierNumber'>>,
>(context: Context, fields: Fields): Promise<Fields> {
  const { supplier, supplierNumber: number } = fields;
  if (!number) return fields;
  const [partner] = await findPartners(context, { number });
  if (!partner || partner.kind === 'customer') throw supplierUnknown(number).at('supplierNumber');
  if (supplier) return fields;
  requireRight(context, 'ledger:read');
  return { ...fields, supplier: nameAndAddressOf(partner) };
}
