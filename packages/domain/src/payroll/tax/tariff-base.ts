// The month's taxable regular pay, and which contributions come off which kind of pay.

import { cite, difference, given, sum, type Figure } from '../../explanation/index.ts';
import { TAX_DAYS_PER_MONTH } from '../../law/payroll/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { nonZero, shareOf } from '../figures.ts';
import type { Contributions } from '../insurance/contributions.ts';
import { linesWith, payOf, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';

export interface DeductibleContributions {
  readonly onRegularPay: Figure;
  readonly onSpecialPayments: Figure;
}

interface RegularBaseParts {
  readonly pay: Figure;
  readonly taxFree: Figure;
  readonly contributions: Figure;
  readonly eCardFee: Figure;
  readonly commuterAllowance: Figure;
}

export const SPECIAL_CONTRIBUTIONS = wording(
  'Sozialversicherung auf sonstige Bezüge',
  'Social insurance on the special payments',
);
export const REGULAR_BASE = wording('Steuerpflichtige laufende Bezüge', 'Taxable regular pay');
const ALL_CONTRIBUTIONS = wording('Sozialversicherung', 'Social insurance');
const FREE_CONTRIBUTIONS = wording(
  'Sozialversicherung auf steuerfreie Bezüge',
  'Social insurance on tax-free pay',
);
const DEDUCTIBLE = wording('Abziehbare Sozialversicherung', 'Deductible social insurance');
const PART_OF_PAY = wording('Betroffene Bezüge', 'Pay concerned');
const ALLOWANCE_NOTICE = wording('Freibetrag laut Bescheid', 'Allowance by notice');

/** Contributions follow the pay that bore them; those on tax-free pay are not deductible. */
export function deductibleContributions(
  lines: readonly SettledLine[],
  insurance: Contributions,
): DeductibleContributions {
  const on = (label: Wording, tax: 'special' | 'free'): Figure => {
    const shares = (['regular', 'special'] as const).flatMap((sv) => {
      const { pay, employee } = insurance[sv];
      const part = payOf(PART_OF_PAY, linesWith(lines, { sv, tax }));
      if (part.value.isZero() || pay.value.isZero()) return [];
      if (part.value.equals(pay.value)) return [cite(employee)];
      return [shareOf(employee.label, cite(employee), part, cite(pay))];
    });
    return sum(label, shares);
  };
  const { regular, special } = insurance;
  const all = sum(ALL_CONTRIBUTIONS, nonZero(cite(regular.employee), cite(special.employee)));
  const onSpecialPayments = on(SPECIAL_CONTRIBUTIONS, 'special');
  const elsewhere = nonZero(cite(onSpecialPayments), on(FREE_CONTRIBUTIONS, 'free'));
  const onRegularPay = elsewhere.length > 0 ? difference(DEDUCTIBLE, all, ...elsewhere) : all;
  return { onRegularPay, onSpecialPayments };
}

/** May be negative: allowances that regular pay leaves over reduce what joins it at the tariff. */
export function regularBase(parts: RegularBaseParts, context: Context): Figure {
  const notice = given(ALLOWANCE_NOTICE, context.employment.monthlyTaxAllowance ?? 0);
  const allowances = nonZero(parts.commuterAllowance, notice).map((each) =>
    forTaxDays(each, context),
  );
  const deductions = nonZero(cite(parts.taxFree), parts.contributions, parts.eCardFee);
  return difference(REGULAR_BASE, parts.pay, ...deductions, ...allowances);
}

function forTaxDays(monthly: Figure, { period, law }: Context): Figure {
  if (period.brokenDays === null) return monthly;
  const fullMonth = law.figure(TAX_DAYS_PER_MONTH, 'number');
  return shareOf(monthly.label, monthly, cite(period.taxDays), fullMonth);
}
