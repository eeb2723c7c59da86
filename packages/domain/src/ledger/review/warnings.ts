// What may well be right but deserves a second look. A warning stops nothing.

import { defineError, type KontorError } from '../../errors/index.ts';
import { formatMoney, Money } from '../../money/index.ts';
import type { Entry } from '../entry/entry.ts';
import { allowedDiscount } from '../open-items/open-item.ts';
import type { VoucherDraft } from '../voucher.ts';
import type { Desk } from './desk.ts';

const datedLater = defineError('date-after-posting-date', () => ({
  de: 'Das Belegdatum liegt nach dem Buchungsdatum.',
  en: 'The voucher is dated after its posting date.',
}));

const vatOfForeignSupplier = defineError('vat-of-foreign-supplier', (p: { vatId: string }) => ({
  de: `Der Lieferant hat die ausländische UID ${p.vatId}, gebucht wird aber inländische Vorsteuer.`,
  en: `The supplier has the foreign VAT ID ${p.vatId}, but domestic input VAT is posted.`,
}));

const discountTooHigh = defineError(
  'discount-above-agreed',
  (p: { number: string; allowed: Money }) => ({
    de: `Auf ${p.number} stehen an diesem Tag nur ${formatMoney(p.allowed, 'de')} Skonto zu.`,
    en: `Only ${formatMoney(p.allowed, 'en')} of discount is due on ${p.number} on that day.`,
  }),
);

export function warningsOn(entry: Entry, draft: VoucherDraft, desk: Desk): KontorError[] {
  const warnings: KontorError[] = [];
  if (entry.date > entry.postingDate) warnings.push(datedLater().at('date'));

  const vatId = desk.partners.get(entry.account)?.vatId;
  const hasDomesticInputVat = draft.lines.some(({ tax, role }) => {
    const code = tax && desk.taxCodes.get(tax.code);
    return role === 'contra' && code?.direction === 'input' && code.taxCase === 'domestic';
  });
  if (vatId && !vatId.startsWith(desk.company.country) && hasDomesticInputVat) {
    warnings.push(vatOfForeignSupplier({ vatId }).at('taxCode'));
  }

  entry.clearing?.forEach(({ item, discount = Money.zero }, index) => {
    const allowed = allowedDiscount(item, entry.date, desk.company.discountGraceDays);
    if (discount.greaterThan(allowed)) {
      warnings.push(
        discountTooHigh({ number: item.number, allowed }).at('clearing', index, 'discount'),
      );
    }
  });
  return warnings;
}
