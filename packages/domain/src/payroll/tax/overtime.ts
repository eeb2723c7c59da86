// The premiums for the first overtime hours of a month are free of tax (§ 68 (2) EStG).

import { atPath } from '../../errors/index.ts';
import { difference, given, least, type Figure } from '../../explanation/index.ts';
import {
  OVERTIME_FREE_HOURS,
  OVERTIME_FREE_LIMIT,
  OVERTIME_FREE_PERCENT,
  type PayrollLaw,
} from '../../law/payroll/index.ts';
import { decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { nonZero, notBelowZero, nothing, shareOf } from '../figures.ts';
import { payOf, quantityOf, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';

const TAX_FREE = wording('Steuerfreie Überstundenzuschläge', 'Tax-free overtime premiums');
const FAVOURED = wording('Zuschläge der begünstigten Stunden', 'Premiums of the favoured hours');
const HOURS = wording('Geleistete Überstunden', 'Overtime hours worked');
const HOURS_LEFT = wording('Verbleibende begünstigte Stunden', 'Favoured hours left');
const HOURS_USED = wording('Anderswo begünstigte Stunden', 'Hours favoured elsewhere');
const HOURS_COUNTED = wording('Begünstigte Stunden', 'Favoured hours');
const PERCENT_PAID = wording('Bezahlter Zuschlagssatz', 'Premium rate paid');

export function taxFreeOvertimePremium(
  lines: readonly SettledLine[],
  { parameters, law }: Context,
): Figure {
  const favoured: SettledLine[] = [];
  let hoursLeft: Figure | undefined;
  for (const [at, line] of lines.entries()) {
    if (line.wageType.classification.tax !== 'overtime-premium' || line.amount.isZero()) continue;
    const hours = given(
      HOURS,
      atPath(['lines', at], () => quantityOf(line)),
      'number',
    );
    hoursLeft ??= notBelowZero(
      difference(
        HOURS_LEFT,
        law.figure(OVERTIME_FREE_HOURS, 'number'),
        ...nonZero(given(HOURS_USED, parameters.overtimeHoursUsed ?? 0, 'number')),
      ),
    );
    const counted = least(HOURS_COUNTED, hours, hoursLeft);
    hoursLeft = given(HOURS_LEFT, hoursLeft.value.minus(counted.value), 'number');
    const figure = shareOf(line.wageType.name, atFavouredRate(line, law), counted, hours);
    favoured.push({ ...line, figure });
  }
  if (favoured.length === 0) return nothing(TAX_FREE);

  const premiums = payOf(FAVOURED, favoured);
  return least(TAX_FREE, notBelowZero(premiums), law.figure(OVERTIME_FREE_LIMIT));
}

function atFavouredRate({ figure, premiumPercent }: SettledLine, law: PayrollLaw): Figure {
  const highest = law.figure(OVERTIME_FREE_PERCENT, 'number');
  if (!premiumPercent || !decimal(premiumPercent).greaterThan(highest.value)) return figure;
  return shareOf(figure.label, figure, highest, given(PERCENT_PAID, premiumPercent, 'number'));
}
