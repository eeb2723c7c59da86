// The annual sixth (§ 67 (2) EStG): how much of the special payments the fixed rates can take.

import { monthNumberOf } from '../../calendar/index.ts';
import { cite, difference, given, least, sum, type Figure } from '../../explanation/index.ts';
import { SIXTH_MONTHS } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { nonZero, notBelowZero, nothing, shareOf } from '../figures.ts';
import type { Context } from '../settlement/context.ts';
import type { SpecialMonth } from '../settlement/year-to-date.ts';

export const WITHIN_SIXTH = wording(
  'Sonstige Bezüge innerhalb des Jahressechstels',
  'Special payments within the annual sixth',
);
const SIXTH = wording('Jahressechstel', 'Annual sixth');
export const PAY_SO_FAR = wording('Laufende Bezüge des Jahres', 'Regular pay of the year');
const EARLIER_PAY = wording('Laufende Bezüge der Vormonate', 'Regular pay of earlier months');
const MONTHS_ELAPSED = wording('Abgelaufene Kalendermonate', 'Calendar months elapsed');
const ROOM = wording('Offenes Jahressechstel', 'Annual sixth still unused');
const USED = wording('Bereits ausgenützt', 'Already used');

export function regularPayOfYear(regularPay: Figure, { earlier }: Context): Figure {
  return sum(PAY_SO_FAR, nonZero(given(EARLIER_PAY, earlier.regularPay), cite(regularPay)));
}

/** The divisor is the month's number, after an entry during the year too. */
export function annualSixth(
  payOfYear: Figure,
  { month, law }: Pick<Context, 'month' | 'law'>,
): Figure {
  const elapsed = given(MONTHS_ELAPSED, monthNumberOf(month), 'number');
  return shareOf(SIXTH, payOfYear, law.figure(SIXTH_MONTHS, 'number'), elapsed);
}

export function withinSixth(gross: Figure, sixth: Figure, { earlier }: Context): Figure {
  if (gross.value.isZero()) return nothing(WITHIN_SIXTH);
  const used = given(USED, sumOver(earlier.specialMonths, 'withinSixth'));
  return least(WITHIN_SIXTH, gross, notBelowZero(difference(ROOM, cite(sixth), used)));
}

export function sumOver(
  months: readonly SpecialMonth[],
  field: 'gross' | 'withinSixth' | 'fixedRateBase',
): Money {
  return Money.sum(months.map((month) => Money.of(month[field])));
}
