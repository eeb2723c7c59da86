// The boxes of form USt 1 A that a tax case can reach.

import type { CalendarDate } from '../../calendar/index.ts';
import { byRule, given } from '../../explanation/index.ts';
import { DE_REDUCED_RATE as REDUCED, DE_STANDARD_RATE as STANDARD } from '../../law/vat/index.ts';
import { decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { DOMESTIC_CASES, isSelfAssessed, type TaxCase } from '../index.ts';
import { boxAtRate, boxesIn, type Box, type Contents, type Form } from './form.ts';
import type { TaxSum } from './tax-sum.ts';

const BOXES: readonly Box[] = [
  ...boxesIn('sales', [
    ['81', 'base', 'Steuerpflichtige Umsätze zu 19 %', 'Sales at 19 %', STANDARD],
    ['86', 'base', 'Steuerpflichtige Umsätze zu 7 %', 'Sales at 7 %', REDUCED],
    ['87', 'base', 'Steuerpflichtige Umsätze zu 0 %', 'Sales at 0 %'],
    ['35', 'base', 'Umsätze zu anderen Steuersätzen', 'Sales at other rates'],
    ['36', 'owed', 'Steuer zu anderen Steuersätzen', 'Tax at other rates'],
    ['41', 'base', 'Innergemeinschaftliche Lieferungen', 'Supplies of goods within the EU'],
    [
      '44',
      'base',
      'Neue Fahrzeuge an Abnehmer ohne USt-IdNr.',
      'New vehicles to buyers without VAT ID',
    ],
    ['43', 'base', 'Ausfuhren und weitere Befreiungen', 'Exports and further exemptions'],
    ['48', 'base', 'Steuerfrei ohne Vorsteuerabzug', 'Exempt without credit'],
    ['60', 'base', 'Der Kunde schuldet die Steuer (§ 13b)', 'The customer owes the tax (§ 13b)'],
    ['42', 'base', 'Lieferungen im Dreiecksgeschäft', 'Supplies in triangular trade'],
    ['21', 'base', 'Leistungen an EU-Unternehmer', 'Services to EU businesses'],
    ['45', 'base', 'Übrige nicht steuerbare Umsätze', 'Other sales not taxable at home'],
  ]),
  ...boxesIn('acquisitions', [
    ['91', 'base', 'Steuerfreie Erwerbe', 'Exempt acquisitions'],
    ['89', 'base', 'Erwerbe zu 19 %', 'Acquisitions at 19 %', STANDARD],
    ['93', 'base', 'Erwerbe zu 7 %', 'Acquisitions at 7 %', REDUCED],
    ['95', 'base', 'Erwerbe zu anderen Steuersätzen', 'Acquisitions at other rates'],
    ['98', 'owed', 'Steuer auf Erwerbe zu anderen Sätzen', 'Tax on acquisitions at other rates'],
  ]),
  ...boxesIn('owed', [
    ['46', 'base', 'Leistungen von EU-Unternehmern', 'Services from EU businesses'],
    ['47', 'owed', 'Steuer auf Leistungen von EU-Unternehmern', 'Tax on services from the EU'],
    ['84', 'base', 'Andere Leistungen nach § 13b', 'Other supplies under § 13b'],
    ['85', 'owed', 'Steuer auf andere Leistungen nach § 13b', 'Tax on other supplies under § 13b'],
  ]),
  ...boxesIn('input', [
    ['66', 'deducted', 'Vorsteuer aus Rechnungen', 'Input VAT from invoices'],
    ['61', 'deducted', 'Vorsteuer aus Erwerben', 'Input VAT on acquisitions'],
    ['62', 'deducted', 'Entstandene Einfuhrumsatzsteuer', 'Import VAT'],
    ['67', 'deducted', 'Vorsteuer aus Leistungen nach § 13b', 'Input VAT under § 13b'],
    ['64', 'deducted', 'Berichtigung wegen Nutzungsänderung', 'Adjustment for a change of use'],
  ]),
  ...boxesIn('corrections', [
    ['69', 'owed', 'Unrichtig ausgewiesene Steuer', 'Tax shown wrongly'],
    ['39', 'deducted', 'Abzug der Sondervorauszahlung', 'Less the special prepayment'],
  ]),
  ...boxesIn('bad-debts', [
    ['50', 'base', 'Minderung der Bemessungsgrundlage', 'Reduction of the base'],
    ['37', 'noted', 'Minderung der Vorsteuer', 'Reduction of the input VAT'],
  ]),
];

const FIXED_PLACES: Partial<Record<TaxCase, readonly string[]>> = {
  exempt: ['48'],
  'small-business': ['48'],
  land: ['48'],
  export: ['43'],
  'export-processing': ['43'],
  'exempt-with-credit': ['43'],
  'eu-supply': ['41'],
  'eu-new-vehicle': ['44'],
  'eu-service': ['21'],
  'eu-triangular': ['42'],
  'eu-triangular-acquisition': [],
  'eu-acquisition-taxed-abroad': [],
  'not-taxable': ['45'],
  'reverse-charge-supplied': ['60'],
  'foreign-input-vat': [],
  'import-vat': ['62'],
  'import-vat-on-account': ['62'],
  'tax-shown-wrongly': ['69'],
  'change-of-use': ['64'],
  'input-vat-correction': ['66'],
  'input-vat-not-deductible': ['66'],
  'special-prepayment': ['39'],
};

const REVERSE_CHARGES: Partial<Record<TaxCase, readonly [base: string, owed: string]>> = {
  'eu-service-received': ['46', '47'],
  'foreign-service-received': ['84', '85'],
  'construction-received': ['84', '85'],
  'collateral-received': ['84', '85'],
  'goods-reverse-charge-received': ['84', '85'],
};

const WITH_CENTS = wording('Vor dem Abschneiden der Cent', 'Before the cents are cut off');

export const GERMAN_FORM: Form = { boxes: BOXES, dueBox: '83', place, adjust: cutOffCents };

function place({ code, rate }: TaxSum, date: CalendarDate): readonly string[] | undefined {
  const { taxCase, direction } = code;
  const isZeroRated = decimal(rate).isZero();
  const ifDeductible = (box: string): string[] => (code.taxAccount === null ? [] : [box]);

  const reverseCharge = REVERSE_CHARGES[taxCase];
  if (reverseCharge) return [...reverseCharge, ...ifDeductible('67')];
  if (taxCase === 'eu-acquisition') {
    if (isZeroRated) return ['91'];
    const rated = boxAtRate(BOXES, 'acquisitions', rate, date);
    return [...(rated ? [rated] : ['95', '98']), ...ifDeductible('61')];
  }
  if (isSelfAssessed(code)) return undefined;
  if (!DOMESTIC_CASES.includes(taxCase)) return FIXED_PLACES[taxCase];
  // A bad debt lowers its ordinary box and is noted once more (§ 17 Abs. 2 Nr. 1 UStG).
  const ifBadDebt = (box: string): string[] => (taxCase === 'bad-debt' ? [box] : []);
  if (direction === 'input') return ['66', ...ifBadDebt('37')].flatMap(ifDeductible);

  const rated = isZeroRated ? '87' : boxAtRate(BOXES, 'sales', rate, date);
  return [...(rated ? [rated] : ['35', '36']), ...ifBadDebt('50')];
}

function cutOffCents(contents: Contents): Contents {
  const adjusted = new Map(contents);
  for (const { number, holds } of BOXES) {
    const content = contents.get(number);
    if (holds !== 'base' || !content || content.figure.value.isInteger()) continue;
    const { figure, sums } = content;
    const whole = given(figure.label, figure.value.truncated());
    adjusted.set(number, { sums, figure: byRule(whole, { ...figure, label: WITH_CENTS }) });
  }
  return adjusted;
}
