// Severance pay, back pay and notice compensation (§ 67 (3), (6) and (8) EStG).

import { addDays, lastDayOf, type Month } from '../../calendar/index.ts';
import {
  byRule,
  cite,
  difference,
  given,
  least,
  product,
  quotient,
  rounded,
  sum,
  type Figure,
} from '../../explanation/index.ts';
import {
  BACK_PAY,
  SEVERANCE_TAX_RATE,
  VOLUNTARY_SEVERANCE,
  VOLUNTARY_SEVERANCE_TWELFTHS,
  type PayrollLaw,
  type ServiceScale,
} from '../../law/payroll/index.ts';
import { wording } from '../../wording/index.ts';
import {
  cellOf,
  charge,
  MONTHS_OF_YEAR,
  nonZero,
  notBelowZero,
  nothing,
  shareOf,
} from '../figures.ts';
import { monthlyCeiling } from '../insurance/ceiling.ts';
import { contributionsBorneBy, type Contributions } from '../insurance/contributions.ts';
import {
  agreedPayOf,
  baseOf,
  linesTaxedAs,
  payOf,
  totalOf,
  type SettledLine,
} from '../pay/lines.ts';
import { wholeYearsBetween } from '../pay/period.ts';
import type { Context } from '../settlement/context.ts';
import type { Employment } from '../settlement/input.ts';
import { schemeOf } from '../wage-types/schemes.ts';

export interface SeveranceTax {
  readonly base: Figure;
  readonly tax: Figure;
}

const YEARS = wording('Dienstjahre', 'Years of service');
const SEVERANCE = wording('Abfertigung', 'Severance pay');
const BASE = wording('Bemessungsgrundlage Abfertigung', 'Tax base of severance pay');
const TAX = wording('Lohnsteuer Abfertigung', 'Wage tax on severance pay');
const AT_FIXED_RATE = wording('Zum festen Satz', 'At the fixed rate');
const BY_MULTIPLE = wording('Nach der Vervielfachermethode', 'By the multiple of a month’s tax');
const MONTHLY_PAY = wording('Laufender Bezug', 'Regular pay');
const LAST_YEAR = wording(
  'Laufende Bezüge der letzten zwölf Monate',
  'Regular pay of the last twelve months',
);
const QUARTER = wording('Viertel der laufenden Bezüge', 'Quarter of the regular pay');
const TWELFTH = wording('Ein Zwölftel', 'One twelfth');
const BY_SERVICE = wording('Zwölftel nach Dienstzeit', 'Twelfths by service');
const FAVOURED = wording('Begünstigte freiwillige Abfertigung', 'Favoured voluntary severance pay');
const MOST = wording('Höchstbetrag', 'Highest amount');
const BACK_PAY_SUM = wording('Nachzahlungen und Entschädigungen', 'Back pay and compensation');
const AFTER_SV = wording('Nach Abzug der Sozialversicherung', 'After social insurance');
const THEIR_SV = wording('Darauf entfallende Sozialversicherung', 'Social insurance on them');

/** Whole years, up to the exit or else the month's end. */
export function yearsOfService(
  { seniorityDate, entryDate, exitDate }: Employment,
  month: Month,
): number {
  const end = lastDayOf(month);
  return wholeYearsBetween(
    seniorityDate ?? entryDate,
    addDays(exitDate && exitDate < end ? exitDate : end, 1),
  );
}

export function monthsByService(
  scale: ServiceScale,
  { employment, month, law }: Pick<Context, 'employment' | 'month' | 'law'>,
): Figure {
  const table = law.get(scale);
  const years = yearsOfService(employment, month);
  const months = table.value.findLast((step) => step.years <= years)?.months ?? 0;
  return byRule(cellOf(table, months, 'number'), given(YEARS, years, 'number'));
}

/** Under the new severance system nothing is favoured. */
export function favouredVoluntarySeverance(
  lines: readonly SettledLine[],
  context: Context,
): Figure {
  const { employment, payOfLastYear, law } = context;
  if (employment.severanceFundFrom) return nothing(FAVOURED);
  const table = law.get(VOLUNTARY_SEVERANCE);
  const { percent, ceilings, ceilingsATwelfth } = table.value;
  const capped = (figure: Figure, times: number): Figure =>
    least(figure.label, figure, product(MOST, monthlyCeiling(law), cellOf(table, times, 'number')));

  const regular = linesTaxedAs(lines, 'tariff').filter((line) => !schemeOf(line).compensation);
  const year = payOfLastYear
    ? given(LAST_YEAR, payOfLastYear)
    : product(LAST_YEAR, agreedPayOf(MONTHLY_PAY, regular), MONTHS_OF_YEAR);
  const quarter = capped(charge(QUARTER, year, cellOf(table, percent, 'percent')), ceilings);
  const twelfth = capped(quotient(TWELFTH, cite(year), MONTHS_OF_YEAR), ceilingsATwelfth);
  const byService = rounded(
    product(BY_SERVICE, twelfth, monthsByService(VOLUNTARY_SEVERANCE_TWELFTHS, context)),
  );
  const statutory = totalOf(SEVERANCE, linesTaxedAs(lines, 'severance'));
  return sum(FAVOURED, [
    quarter,
    notBelowZero(difference(BY_SERVICE, byService, ...nonZero(statutory))),
  ]);
}

export function taxFreeFifth(
  lines: readonly SettledLine[],
  insurance: Contributions,
  law: PayrollLaw,
): Figure {
  const concerned = linesTaxedAs(lines, 'back-pay');
  if (concerned.length === 0) return nothing(BACK_PAY.label);
  const table = law.get(BACK_PAY);
  const pay = notBelowZero(
    difference(
      AFTER_SV,
      payOf(BACK_PAY_SUM, concerned),
      contributionsBorneBy(THEIR_SV, concerned, insurance),
    ),
  );
  const most = product(MOST, monthlyCeiling(law), cellOf(table, table.value.ceilings, 'number'));
  return charge(
    table.label,
    least(AFTER_SV, pay, most),
    cellOf(table, table.value.percent, 'percent'),
  );
}

/** `regular` is a month's regular pay with the tax that it bears at the tariff. */
export function severanceTax(
  lines: readonly SettledLine[],
  contributions: Figure,
  regular: { pay: Figure; tax: () => Figure },
  law: PayrollLaw,
): SeveranceTax {
  const statutory = baseOf(SEVERANCE, linesTaxedAs(lines, 'severance'));
  const other = notBelowZero(
    difference(
      AFTER_SV,
      baseOf(SEVERANCE, linesTaxedAs(lines, 'fixed-rate')),
      ...nonZero(contributions),
    ),
  );
  const base = sum(BASE, nonZero(statutory, other));
  if (base.value.isZero()) return { base, tax: nothing(TAX) };

  const rate = law.figure(SEVERANCE_TAX_RATE, 'percent');
  const fixed = charge(AT_FIXED_RATE, cite(statutory), rate);
  const lower = regular.pay.value.greaterThan(0)
    ? least(SEVERANCE, fixed, shareOf(BY_MULTIPLE, regular.tax(), cite(statutory), regular.pay))
    : fixed;
  return {
    base,
    tax: sum(TAX, [
      ...(statutory.value.isZero() ? [] : [lower]),
      ...nonZero(charge(AT_FIXED_RATE, cite(other), rate)),
    ]),
  };
}
