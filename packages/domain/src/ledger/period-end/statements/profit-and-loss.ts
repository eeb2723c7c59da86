// The profit and loss account by nature of expense: § 231 Abs. 2 UGB and § 275 Abs. 2 HGB.

import type { Country } from '../../../identifiers/index.ts';
import { wording } from '../../../wording/index.ts';
import {
  arabic,
  heading,
  item,
  letters,
  merged,
  ofWhich,
  subtotal,
  UNASSIGNED,
  type Section,
} from './layout.ts';
import type { Position } from './positions.ts';

export const OPERATING_EXPENSES = [
  'premises',
  'insurance',
  'vehicles',
  'selling',
  'repairs',
  'office',
  'otherExpenses',
] as const satisfies Position[];

export const RESULT_LABELS = {
  otherIncome: wording('Sonstige betriebliche Erträge', 'Other operating income'),
  staff: wording('Personalaufwand', 'Staff costs'),
  depreciation: wording('Abschreibungen', 'Depreciation'),
  operating: wording('Betriebsergebnis', 'Operating result'),
  financial: wording('Finanzergebnis', 'Financial result'),
  beforeTax: wording('Ergebnis vor Steuern', 'Result before tax'),
};

const PAY = wording('Löhne und Gehälter', 'Wages and salaries');

const MATERIALS = heading(
  'materialCosts',
  wording('Materialaufwand und bezogene Leistungen', 'Materials and purchased services'),
  letters('materials', 'servicesBought'),
);
const DEPRECIATION = heading(
  'writeDowns',
  RESULT_LABELS.depreciation,
  letters('depreciation', 'currentAssetWriteDowns'),
);
const OTHER_EXPENSES = merged(
  'operatingExpenses',
  wording('Sonstige betriebliche Aufwendungen', 'Other operating expenses'),
  ...OPERATING_EXPENSES,
);
const AFTER_TAX = subtotal('afterTax', wording('Ergebnis nach Steuern', 'Result after tax'));
const RESULT = subtotal(
  'result',
  wording('Jahresüberschuss/Jahresfehlbetrag', 'Profit or loss for the year'),
);

const AUSTRIAN = arabic(
  'sales',
  'stockChange',
  'ownWork',
  heading(
    'operatingIncome',
    RESULT_LABELS.otherIncome,
    letters('disposalGains', 'provisionsReleased', 'otherIncome'),
  ),
  MATERIALS,
  heading(
    'staff',
    RESULT_LABELS.staff,
    letters(heading('pay', PAY, [item('wages'), item('salaries')].map(ofWhich)), 'socialCosts'),
  ),
  DEPRECIATION,
  OTHER_EXPENSES,
  subtotal('operatingResult', RESULT_LABELS.operating),
  'participationIncome',
  'securitiesIncome',
  'interestIncome',
  'financialGains',
  'financialLosses',
  'interestExpense',
  subtotal('financialResult', RESULT_LABELS.financial, 'participationIncome'),
  subtotal('beforeTax', RESULT_LABELS.beforeTax),
  'incomeTaxes',
  AFTER_TAX,
  'otherTaxes',
  RESULT,
);

const GERMAN = arabic(
  'sales',
  'stockChange',
  'ownWork',
  merged(
    'operatingIncome',
    RESULT_LABELS.otherIncome,
    'disposalGains',
    'provisionsReleased',
    'otherIncome',
    'financialGains',
  ),
  MATERIALS,
  heading(
    'staff',
    RESULT_LABELS.staff,
    letters(merged('pay', PAY, 'wages', 'salaries'), 'socialCosts'),
  ),
  DEPRECIATION,
  OTHER_EXPENSES,
  'participationIncome',
  'securitiesIncome',
  'interestIncome',
  'financialLosses',
  'interestExpense',
  'incomeTaxes',
  AFTER_TAX,
  'otherTaxes',
  RESULT,
);

export function profitAndLossLayout(country: Country): Section[] {
  const items = country === 'AT' ? AUSTRIAN : GERMAN;
  return [{ side: 'credit', items: items.toSpliced(-1, 0, UNASSIGNED) }];
}
