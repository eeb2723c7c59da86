// The figures that the wage journal shows by person and the wage account by month.

import type { Money } from '@kontor/domain/money';
import { wording, type Wording } from '@kontor/domain/wording';
import type { Column } from '#platform/reports';
import { totalOf, type StoredSettlement } from '../settlements/stored.ts';

type Figures = {
  settlementId: string;
  gross: Money;
  svEmployee: Money;
  wageTax: Money;
  deductions: Money;
  payout: Money;
  svEmployer: Money;
  bv: Money;
  db: Money;
  dz: Money;
  municipalTax: Money;
};

export const FIGURE_COLUMNS = {
  gross: amountColumn(wording('Brutto', 'Gross'), 10),
  svEmployee: amountColumn(wording('SV DN', 'Staff SV')),
  wageTax: amountColumn(wording('Lohnsteuer', 'Wage tax'), 10),
  deductions: amountColumn(wording('Abzüge', 'Deducted'), 8),
  payout: amountColumn(wording('Auszahlung', 'Payout'), 10),
  svEmployer: amountColumn(wording('SV DG', 'Firm SV')),
  bv: amountColumn(wording('BV', 'BV'), 7),
  db: amountColumn(wording('DB', 'DB'), 8),
  dz: amountColumn(wording('DZ', 'DZ'), 6),
  municipalTax: amountColumn(wording('KommSt', 'Municipal'), 9),
};

export function figuresOf(settlement: StoredSettlement): Figures {
  const own = [settlement];
  return {
    settlementId: settlement.id,
    gross: totalOf(own, 'gross'),
    svEmployee: totalOf(own, 'svEmployee', 'eCardFee'),
    wageTax: totalOf(own, 'wageTax'),
    deductions: totalOf(own, 'net').minus(totalOf(own, 'payout')),
    payout: totalOf(own, 'payout'),
    svEmployer: totalOf(own, 'svEmployer'),
    bv: totalOf(own, 'bv'),
    db: totalOf(own, 'db'),
    dz: totalOf(own, 'dz'),
    municipalTax: totalOf(own, 'municipalTax', 'viennaLevy'),
  };
}

export function amountColumn(label: Wording, width = 9): Column<Pick<Figures, 'settlementId'>> {
  return { label, type: 'money', width, total: true };
}
