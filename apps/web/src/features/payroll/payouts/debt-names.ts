import {
  DUE_KIND_LABELS,
  FIGURE_LABELS,
  PAYROLL_PURPOSE_LABELS,
  type PayrollPurpose,
} from '@kontor/contracts/payroll';
import { wording, type Wording } from '@kontor/domain/wording';

const NAMES: Partial<Record<PayrollPurpose, Wording>> = {
  netOwed: DUE_KIND_LABELS.net,
  svOwed: wording('Sozialversicherung', 'Social insurance'),
  bvOwed: FIGURE_LABELS.bv,
  wageTaxOwed: FIGURE_LABELS.wageTax,
  dbOwed: FIGURE_LABELS.db,
  dzOwed: FIGURE_LABELS.dz,
  municipalTaxOwed: DUE_KIND_LABELS.municipality,
  viennaLevyOwed: FIGURE_LABELS.viennaLevy,
  garnishedOwed: FIGURE_LABELS.garnished,
};

/** Shorter than the name of the account that it is owed on. */
export function nameOfDebt(purpose: PayrollPurpose): Wording {
  return NAMES[purpose] ?? PAYROLL_PURPOSE_LABELS[purpose];
}
