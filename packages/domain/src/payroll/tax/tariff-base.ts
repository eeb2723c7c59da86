// The month's taxable regular pay, and which contributions come off which kind of pay.

import { cite, difference, given, type Figure } from '../../explanation/index.ts';
import { TAX_DAYS_PER_MONTH } from '../../law/payroll/index.ts';
import { wording } from '../../wording/index.ts';
import { nonZero, shareOf } from '../figures.ts';
import { contributionsBorneBy, type Contributions } from '../insurance/contributions.ts';
import { linesTaxedAs, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';

export interface DeductibleContributions {
  readonly onRegularPay: Figure;
  readonly onSpecialPayments: Figure;
  readonly onSeverance: Figure;
}

export const SPECIAL_CONTRIBUTIONS = wording(
  'Sozialversicherung auf sonstige Bezüge',
  'Social insurance on the special payments',
);
export const REGULAR_BASE = wording('Steuerpflichtige laufende Bezüge', 'Taxable regular pay');
const SEVERANCE_CONTRIBUTIONS = wording(
  'Sozialversicherung auf Bezüge zum festen Satz',
  'Social insurance on pay at the fixed rate',
);
const FREE_CONTRIBUTIONS = wording(
  'Sozialversicherung auf steuerfreie Bezüge',
  'Social insurance on tax-free pay',
);
const DEDUCTIBLE = wording('Abziehbare Sozialversicherung', 'Deductible social insurance');
const ALLOWANCE_NOTICE = wording('Freibetrag laut Bescheid', 'Allowance by notice');

/** Contributions follow the pay that bore them; those on tax-free pay are not deductible. */
export function deductibleContributions(
  lines: readonly SettledLine[],
  insurance: Contributions,
  withheld: Figure,
): DeductibleContributions {
  const onSpecialPayments = contributionsBorneBy(
    SPECIAL_CONTRIBUTIONS,
    linesTaxedAs(lines, 'special'),
    insurance,
  );
  const onSeverance = contributionsBorneBy(
    SEVERANCE_CONTRIBUTIONS,
    linesTaxedAs(lines, 'severance', 'fixed-rate'),
    insurance,
  );
  // Compulsory dues are an expense, not tax-free pay.
  const taxFree = linesTaxedAs(lines, 'free').filter(
    ({ wageType }) =>
      wageType.scheme !== 'lawyersPension' && wageType.classification.payment !== 'notional',
  );
  const elsewhere = nonZero(
    cite(onSpecialPayments),
    cite(onSeverance),
    contributionsBorneBy(FREE_CONTRIBUTIONS, taxFree, insurance),
  );
  const onRegularPay =
    elsewhere.length > 0 ? difference(DEDUCTIBLE, cite(withheld), ...elsewhere) : cite(withheld);
  return { onRegularPay, onSpecialPayments, onSeverance };
}

export function allowanceByNotice(context: Context): Figure {
  return forTaxDays(given(ALLOWANCE_NOTICE, context.employment.monthlyTaxAllowance ?? 0), context);
}

export function forTaxDays(monthly: Figure, { period, law }: Context): Figure {
  if (period.dailyTaxDays === null || monthly.value.isZero()) return monthly;
  return shareOf(
    monthly.label,
    monthly,
    cite(period.taxDays),
    law.figure(TAX_DAYS_PER_MONTH, 'number'),
  );
}
