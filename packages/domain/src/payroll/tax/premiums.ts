// Premiums for dirt, hardship, danger, Sundays, holidays and nights (§ 68 (1) EStG).

import { least, type Figure } from '../../explanation/index.ts';
import { NIGHT_PREMIUM_LIMIT, PREMIUM_LIMIT } from '../../law/payroll/index.ts';
import { wording } from '../../wording/index.ts';
import { notBelowZero, nothing } from '../figures.ts';
import { linesTaxedAs, payOf, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';
import { forTaxDays } from './tariff-base.ts';

const TAX_FREE = wording(
  'Steuerfreie Zulagen und Zuschläge, § 68 (1)',
  'Tax-free premiums, § 68 (1)',
);
const PREMIUMS = wording('Zulagen und Zuschläge', 'Premiums');

export function taxFreePremiums(lines: readonly SettledLine[], context: Context): Figure {
  const premiums = linesTaxedAs(lines, 'hardship-premium');
  if (premiums.length === 0) return nothing(TAX_FREE);
  const limit = context.law.figure(
    context.employment.mainlyNightWork ? NIGHT_PREMIUM_LIMIT : PREMIUM_LIMIT,
  );
  return least(TAX_FREE, notBelowZero(payOf(PREMIUMS, premiums)), forTaxDays(limit, context));
}
