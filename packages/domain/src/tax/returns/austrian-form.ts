import type { CalendarDate } from '../../calendar/index.ts';
import { decimal } from '../../money/index.ts';
import { DOMESTIC_CASES, isSelfAssessed, type TaxCase } from '../index.ts';
import { AUSTRIAN_BOXES } from './austrian-boxes.ts';
import { applyAustrianRules } from './austrian-rules.ts';
import { boxAtRate, type Form } from './form.ts';
import type { TaxSum } from './tax-sum.ts';

const FIXED_PLACES: Partial<Record<TaxCase, readonly string[]>> = {
  exempt: ['000', '020'],
  'small-business': ['000', '016'],
  land: ['000', '019'],
  export: ['000', '011'],
  'export-processing': ['000', '012'],
  'exempt-with-credit': ['000', '015'],
  'eu-supply': ['000', '017'],
  'eu-new-vehicle': ['000', '018'],
  'reverse-charge-supplied': ['000', '021'],
  'eu-service': [],
  'eu-triangular': [],
  'eu-triangular-acquisition': ['077'],
  'eu-acquisition-taxed-abroad': ['076'],
  'not-taxable': [],
  'foreign-input-vat': [],
  'import-vat': ['061'],
  'import-vat-on-account': ['083'],
  'tax-shown-wrongly': ['056'],
  'change-of-use': ['063'],
  'input-vat-correction': ['067'],
  'input-vat-not-deductible': ['062'],
  'other-correction': ['090'],
};

const REVERSE_CHARGES: Partial<Record<TaxCase, readonly [owed: string, deducted: string]>> = {
  'eu-service-received': ['057', '066'],
  'foreign-service-received': ['057', '066'],
  'construction-received': ['048', '082'],
  'collateral-received': ['044', '087'],
  'goods-reverse-charge-received': ['032', '089'],
};

export const AUSTRIAN_FORM: Form = {
  boxes: AUSTRIAN_BOXES,
  dueBox: '095',
  place,
  adjust: applyAustrianRules,
};

function place({ code, rate }: TaxSum, date: CalendarDate): readonly string[] | undefined {
  const { taxCase, direction } = code;
  const isZeroRated = decimal(rate).isZero();
  const ifDeductible = (box: string): string[] => (code.taxAccount === null ? [] : [box]);

  const reverseCharge = REVERSE_CHARGES[taxCase];
  if (reverseCharge) return [reverseCharge[0], ...ifDeductible(reverseCharge[1])];
  if (taxCase === 'eu-acquisition') {
    if (isZeroRated) return ['070', '071'];
    const rated = boxAtRate(AUSTRIAN_BOXES, 'acquisitions', rate, date);
    return rated === undefined ? undefined : ['070', rated, ...ifDeductible('065')];
  }
  if (isSelfAssessed(code)) return undefined;
  if (!DOMESTIC_CASES.includes(taxCase)) return FIXED_PLACES[taxCase];
  if (direction === 'input') return ifDeductible('060');

  const rated = isZeroRated ? '015' : boxAtRate(AUSTRIAN_BOXES, 'sales', rate, date);
  return rated === undefined ? undefined : [taxCase === 'own-use' ? '001' : '000', rated];
}
