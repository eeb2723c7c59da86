// The monthly management report (BWA). No statute fixes its form.

import { wording } from '../../../wording/index.ts';
import { item, merged, subtotal, UNASSIGNED, type Section } from './layout.ts';
import { OPERATING_EXPENSES, RESULT_LABELS } from './profit-and-loss.ts';

export const MANAGEMENT_REPORT_LAYOUT: readonly Section[] = [
  {
    side: 'credit',
    items: [
      item('sales'),
      item('stockChange'),
      item('ownWork'),
      subtotal('output', wording('Gesamtleistung', 'Total output')),
      item('materials'),
      item('servicesBought'),
      subtotal('grossProfit', wording('Rohertrag', 'Gross profit')),
      merged(
        'operatingIncome',
        RESULT_LABELS.otherIncome,
        'disposalGains',
        'provisionsReleased',
        'otherIncome',
      ),
      merged('staff', RESULT_LABELS.staff, 'wages', 'salaries', 'socialCosts'),
      merged('writeDowns', RESULT_LABELS.depreciation, 'depreciation', 'currentAssetWriteDowns'),
      ...OPERATING_EXPENSES.map((position) => item(position)),
      item('otherTaxes'),
      subtotal('costs', wording('Gesamtkosten', 'Total costs'), 'staff'),
      subtotal('operatingResult', RESULT_LABELS.operating),
      merged(
        'financialResult',
        RESULT_LABELS.financial,
        'participationIncome',
        'securitiesIncome',
        'interestIncome',
        'financialGains',
        'financialLosses',
        'interestExpense',
      ),
      UNASSIGNED,
      subtotal('beforeTax', RESULT_LABELS.beforeTax),
      item('incomeTaxes', wording('Ertragsteuern', 'Taxes on income')),
      subtotal('result', wording('Vorläufiges Ergebnis', 'Provisional result')),
    ],
  },
];
