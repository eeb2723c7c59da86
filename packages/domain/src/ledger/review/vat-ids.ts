// Tax-free trade within the EU rests on both parties' VAT IDs, so the voucher keeps them.

import { defineError } from '../../errors/index.ts';
import type { TaxCase } from '../../tax/index.ts';
import type { Books } from '../books.ts';
import type { VoucherDraft } from '../voucher.ts';
import type { Desk } from './desk.ts';

const NEED_VAT_IDS: readonly TaxCase[] = [
  'eu-supply',
  'eu-service',
  'eu-triangular',
  'eu-acquisition',
];

const ownMissing = defineError('own-vat-id-missing', () => ({
  de: 'Für Umsätze in der EU braucht die Firma ihre UID-Nummer. Tragen Sie sie unter „Firma“ ein.',
  en: 'For trade within the EU the company needs its VAT ID. Enter it under “Company”.',
}));

const partnerMissing = defineError('partner-vat-id-missing', () => ({
  de: 'Für diesen Steuerfall braucht es die UID-Nummer des Partners. Tragen Sie sie hier oder beim Partner ein.',
  en: "This tax case needs the partner's VAT ID. Enter it here or in the partner's record.",
}));

export function needsVatIds({ lines }: VoucherDraft, { taxCodes }: Books): boolean {
  return lines.some(({ tax, role }) => {
    const taxCase = tax && taxCodes.get(tax.code)?.taxCase;
    return role !== 'discount' && taxCase && NEED_VAT_IDS.includes(taxCase);
  });
}

export function vatIdsOf(
  draft: VoucherDraft,
  desk: Desk,
): Pick<VoucherDraft, 'ownVatId' | 'partnerVatId'> {
  if (!needsVatIds(draft, desk)) return {};

  const partner = draft.lines.map(({ account }) => desk.partners.get(account)).find(Boolean);
  const ownVatId = draft.ownVatId ?? desk.company.vatId;
  const partnerVatId = draft.partnerVatId ?? partner?.vatId;
  if (!ownVatId) throw ownMissing().at('ownVatId');
  if (!partnerVatId) throw partnerMissing().at('partnerVatId');
  return { ownVatId, partnerVatId };
}
