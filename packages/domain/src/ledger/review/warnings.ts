// What may well be right but deserves a second look. A warning stops nothing.

import { defineError, type KontorError } from '../../errors/index.ts';
import { formatMoney, Money } from '../../money/index.ts';
import { isSelfAssessed } from '../../tax/index.ts';
import type { Account } from '../account.ts';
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

const accountOfOtherCase = defineError(
  'account-of-other-tax-case',
  ({ account, code }: { account: Account; code: string }) => ({
    de: `${account.number} ${account.name} ist für ${account.taxCode} vorgesehen, gebucht wird ${code}. Erwerbe, Reverse Charge und Inland gehören auf getrennte Konten.`,
    en: `${account.number} ${account.name} is meant for ${account.taxCode}, but ${code} is posted. Acquisitions, reverse charge and domestic purchases belong on accounts of their own.`,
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
  return [...warnings, ...mixedTaxCases(draft, desk)];
}

/** The return goes by the lines' codes and stays right, but no longer agrees with the accounts. */
function mixedTaxCases({ lines }: VoucherDraft, desk: Desk): KontorError[] {
  return lines.flatMap((line) => {
    const account = desk.accounts.get(line.account);
    const usual = desk.taxCodes.get(account?.taxCode ?? '');
    const used = desk.taxCodes.get(line.tax?.code ?? '');
    if (!account || !usual || !used || line.role === 'discount') return [];
    const isMixed = usual.taxCase !== used.taxCase && [usual, used].some(isSelfAssessed);
    return isMixed ? accountOfOtherCase({ account, code: used.code }).at('taxCode') : [];
  });
}
