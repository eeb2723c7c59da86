// The profit and loss account of § 231 UGB and § 275 HGB: by the nature of expenses (Abs. 2), or by
// their function, which is the cost-of-sales format (Abs. 3).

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
  type Item,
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
const WITHOUT_AREA = merged(
  'withoutArea',
  wording('Aufwendungen ohne Funktionsbereich', 'Expenses without a functional area'),
  'withoutArea',
);
const AFTER_TAX = subtotal('afterTax', wording('Ergebnis nach Steuern', 'Result after tax'));
const RESULT = subtotal(
  'result',
  wording('Jahresüberschuss/Jahresfehlbetrag', 'Profit or loss for the year'),
);

const AUSTRIAN_INCOME = heading(
  'operatingIncome',
  RESULT_LABELS.otherIncome,
  letters('disposalGains', 'provisionsReleased', 'otherIncome'),
);
const GERMAN_INCOME = merged(
  'operatingIncome',
  RESULT_LABELS.otherIncome,
  'disposalGains',
  'provisionsReleased',
  'otherIncome',
  'financialGains',
);

const AUSTRIAN_END: (Item | Position)[] = [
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
];
const GERMAN_END: (Item | Position)[] = [
  'participationIncome',
  'securitiesIncome',
  'interestIncome',
  'financialLosses',
  'interestExpense',
  'incomeTaxes',
  AFTER_TAX,
  'otherTaxes',
  RESULT,
];

function byNature(income: Item, pay: Item, end: readonly (Item | Position)[]): Item[] {
  const staff = heading('staff', RESULT_LABELS.staff, letters(pay, 'socialCosts'));
  const expenses = [MATERIALS, staff, DEPRECIATION, OTHER_EXPENSES];
  return arabic('sales', 'stockChange', 'ownWork', income, ...expenses, ...end);
}

function byFunction(income: Item, end: readonly (Item | Position)[]): Item[] {
  const items = arabic(
    'sales',
    merged(
      'costOfSales',
      wording('Herstellungskosten der erbrachten Leistungen', 'Cost of sales'),
      'production',
    ),
    subtotal('grossResult', wording('Bruttoergebnis vom Umsatz', 'Gross profit')),
    merged('distribution', wording('Vertriebskosten', 'Distribution costs'), 'distribution'),
    merged(
      'administration',
      wording('Allgemeine Verwaltungskosten', 'Administrative expenses'),
      'administration',
    ),
    income,
    { ...OTHER_EXPENSES, places: ['other'] },
    ...end,
  );
  return items.toSpliced(-end.length, 0, WITHOUT_AREA);
}

const LAYOUTS = {
  AT: {
    nature: byNature(
      AUSTRIAN_INCOME,
      heading('pay', PAY, [item('wages'), item('salaries')].map(ofWhich)),
      AUSTRIAN_END,
    ),
    function: byFunction(AUSTRIAN_INCOME, AUSTRIAN_END),
  },
  DE: {
    nature: byNature(GERMAN_INCOME, merged('pay', PAY, 'wages', 'salaries'), GERMAN_END),
    function: byFunction(GERMAN_INCOME, GERMAN_END),
  },
};

export function profitAndLossLayout(
  country: Country,
  by: 'nature' | 'function' = 'nature',
): Section[] {
  return [{ side: 'credit', items: LAYOUTS[country][by].toSpliced(-1, 0, UNASSIGNED) }];
}
