// The employer's contribution to the severance fund (Betriebliche Vorsorge, § 6 BMSVG).

import { addDays, addMonths, dayOf, daysBetween, type CalendarDate } from '../../calendar/index.ts';
import { cite, given, sum, type Figure } from '../../explanation/index.ts';
import { findLaw } from '../../law/index.ts';
import {
  SEVERANCE_FUND_FREE_MONTHS,
  SEVERANCE_FUND_RATE,
  YEARLY_FUND_SURCHARGE,
  type Cover,
} from '../../law/payroll/index.ts';
import { wording } from '../../wording/index.ts';
import { nonZero, nothing, shareOf } from '../figures.ts';
import { positionOn, type ReportedBase } from '../insurance/tariff-block.ts';
import { baseOf, linesWith, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';

export const FUND_BASE = wording('Beitragsgrundlage Betriebliche Vorsorge', 'Severance fund base');
const AGREED_RATE = wording('Vereinbarter Beitragssatz', 'Agreed rate');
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

export function severanceFundOn(
  lines: readonly SettledLine[],
  cover: Cover,
  context: Context,
): ReportedBase[] {
  const { employment, options, law } = context;
  const base = fundBase(linesWith(lines, { severanceFund: true }), context);
  const agreed = employment.severanceFundPercent;
  const total = agreed
    ? given(AGREED_RATE, agreed, 'percent')
    : law.figure(SEVERANCE_FUND_RATE, 'percent');
  const fund = { type: 'BV', base, rates: [{ position: 'V01', total }] };
  if (cover !== 'marginal' || !options.marginalFundYearly) return [fund];
  const surcharge = { position: 'Z04', total: law.figure(YEARLY_FUND_SURCHARGE, 'percent') };
  return [fund, { type: 'BB', base: positionOn(base, 'V01', total).amount, rates: [surcharge] }];
}

function fundBase(
  lines: readonly SettledLine[],
  { employment, parameters, period }: Context,
): Figure {
  const from = employment.severanceFundFrom;
  if (!from || from > period.last) return nothing(FUND_BASE);
  const days = given(
    LIABLE_DAYS,
    parameters.severanceFundDays ?? daysBetween(from, period.last) + 1,
    'number',
  );
  const isWhole = from <= period.first && parameters.severanceFundDays == null;
  if (isWhole || !days.value.lessThan(period.svDays.value)) return baseOf(FUND_BASE, lines);

  const special = linesWith(lines, { sv: 'special' });
  const regular = baseOf(
    REGULAR_PAY,
    lines.filter((line) => !special.includes(line)),
  );
  const liable = shareOf(LIABLE_PAY, regular, days, cite(period.svDays));
  return sum(FUND_BASE, nonZero(liable, baseOf(SPECIAL_PAYMENTS, special)));
}
