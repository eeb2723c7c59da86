// The employer's contribution to the severance fund (Betriebliche Vorsorge, § 6 BMSVG).

import { addDays, addMonths, dayOf, daysBetween, type CalendarDate } from '../../calendar/index.ts';
import { cite, given, sum, type Figure } from '../../explanation/index.ts';
import { SEVERANCE_FUND_FREE_MONTHS, SEVERANCE_FUND_RATE } from '../../law/payroll/index.ts';
import { findLaw } from '../../law/index.ts';
import { wording } from '../../wording/index.ts';
import { named, nonZero, nothing, shareOf } from '../figures.ts';
import { positionOn, type Position } from '../insurance/tariff-block.ts';
import { baseOf, linesWith, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';

export interface SeveranceFund {
  readonly base: Figure;
  readonly position: Position;
}

const BASE = wording('Beitragsgrundlage Betriebliche Vorsorge', 'Severance fund base');
const CONTRIBUTION = wording('Betriebliche Vorsorge', 'Severance fund');
const REGULAR_PAY = wording('Laufendes Entgelt', 'Regular pay');
const LIABLE_PAY = wording(
  'Laufendes Entgelt ab Beitragsbeginn',
  'Regular pay since contributions began',
);
const SPECIAL_PAYMENTS = wording('Sonderzahlungen', 'Special payments');
const LIABLE_DAYS = wording('Tage ab Beitragsbeginn', 'Days since contributions began');

/**
 * The first day with contributions, unless the employee was rehired within a year.
 * Null for an entry under the old severance system.
 */
export function severanceFundStart(entryDate: CalendarDate): CalendarDate | null {
  const freeMonths = findLaw(SEVERANCE_FUND_FREE_MONTHS, entryDate);
  if (!freeMonths) return null;
  const start = addMonths(entryDate, freeMonths.value);
  // A free month that lacks the day of entry runs to its end.
  return dayOf(start) === dayOf(entryDate) ? start : addDays(start, 1);
}

export function severanceFundOn(lines: readonly SettledLine[], context: Context): SeveranceFund {
  const base = fundBase(linesWith(lines, { severanceFund: true }), context);
  const position = positionOn(base, 'V01', context.law.figure(SEVERANCE_FUND_RATE, 'percent'));
  return { base, position: { ...position, amount: named(CONTRIBUTION, position.amount) } };
}

function fundBase(lines: readonly SettledLine[], { employment, period }: Context): Figure {
  const from = employment.severanceFundFrom;
  if (!from || from > period.last) return nothing(BASE);
  const days = given(LIABLE_DAYS, daysBetween(from, period.last) + 1, 'number');
  if (from <= period.first || !days.value.lessThan(period.svDays.value)) return baseOf(BASE, lines);

  const special = linesWith(lines, { sv: 'special' });
  const regular = baseOf(
    REGULAR_PAY,
    lines.filter((line) => !special.includes(line)),
  );
  const liable = shareOf(LIABLE_PAY, regular, days, cite(period.svDays));
  return sum(BASE, nonZero(liable, baseOf(SPECIAL_PAYMENTS, special)));
}
