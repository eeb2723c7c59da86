// Small special payments are taxed at most on their excess over a floor (§ 77 (4) EStG).

import { dateFrom, yearOf } from '../../calendar/index.ts';
import { cite, difference, given, least, rounded, type Figure } from '../../explanation/index.ts';
import { FIXED_RATES, SIXTH_EXEMPTION_LIMIT, SPECIAL_TAPER } from '../../law/payroll/index.ts';
import { decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { cellOf, charge, notBelowZero, nothing } from '../figures.ts';
import type { SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';
import type { SpecialMonth } from '../settlement/year-to-date.ts';
import { taxByBrackets } from './brackets.ts';
import { sumOver } from './sixth.ts';

const TAPER = wording('Lohnsteuer aus der Einschleifregelung', 'Wage tax from the taper');
const YEAR_BASE = wording(
  'Sonstige Bezüge des Jahres nach Sozialversicherung',
  'The year’s special payments after social insurance',
);
const ABOVE_FLOOR = wording('Über dem Sockelbetrag', 'Above the floor');
const TAPERED = wording('Steuer nach der Einschleifregelung', 'Tax under the taper');
const AT_FIXED_RATES = wording('Steuer nach den festen Sätzen', 'Tax at the fixed rates');

/** A refund, on request, for someone employed all year. It comes with the last special payment. */
export function taperRefund(
  lines: readonly SettledLine[],
  sixth: Figure,
  specialMonths: readonly SpecialMonth[],
  { month, employment, law }: Context,
): Figure {
  const isAsked = lines.some(({ wageType }) => wageType.scheme === 'taperedSpecialPayment');
  if (!isAsked || employment.entryDate > dateFrom(yearOf(month), 1, 1)) return nothing(TAPER);
  const table = law.get(SPECIAL_TAPER);
  const { floor, percent, upTo: highest } = table.value;
  if (
    sixth.value.greaterThan(highest) ||
    !sixth.value.greaterThan(law.figure(SIXTH_EXEMPTION_LIMIT).value)
  )
    return nothing(TAPER, cite(sixth));

  const base = given(YEAR_BASE, sumOver(specialMonths, 'fixedRateBase'));
  const tapered = charge(
    TAPERED,
    notBelowZero(difference(ABOVE_FLOOR, base, cellOf(table, floor))),
    cellOf(table, percent, 'percent'),
  );
  const usual = rounded(
    taxByBrackets(AT_FIXED_RATES, law.get(FIXED_RATES), decimal(0), base.value),
  );
  return difference(TAPER, least(TAPERED, tapered, usual), cite(usual));
}
