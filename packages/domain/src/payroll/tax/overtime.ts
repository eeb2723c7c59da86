// The premiums for the first overtime hours of a month are free of tax (§ 68 (2) EStG).

import { defineError } from '../../errors/index.ts';
import { given, least, type Figure } from '../../explanation/index.ts';
import {
  OVERTIME_FREE_HOURS,
  OVERTIME_FREE_LIMIT,
  OVERTIME_FREE_PERCENT,
  type PayrollLaw,
} from '../../law/payroll/index.ts';
import { decimal } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { notBelowZero, nothing, shareOf } from '../figures.ts';
import { payOf, type SettledLine } from '../pay/lines.ts';

const TAX_FREE = wording('Steuerfreie Überstundenzuschläge', 'Tax-free overtime premiums');
const FAVOURED = wording('Zuschläge der begünstigten Stunden', 'Premiums of the favoured hours');
const HOURS = wording('Geleistete Überstunden', 'Overtime hours worked');
const HOURS_LEFT = wording('Verbleibende begünstigte Stunden', 'Favoured hours left');
const HOURS_COUNTED = wording('Begünstigte Stunden', 'Favoured hours');
const PERCENT_PAID = wording('Bezahlter Zuschlagssatz', 'Premium rate paid');

const hoursMissing = defineError('overtime-hours-missing', (p: { name: Wording }) => ({
  de: `Geben Sie zu „${p.name.de}“ die Zahl der Stunden ein; davon hängt der steuerfreie Teil ab.`,
  en: `Enter the number of hours for “${p.name.en}”; the tax-free part depends on it.`,
}));

export function taxFreeOvertimePremium(lines: readonly SettledLine[], law: PayrollLaw): Figure {
  const favoured: SettledLine[] = [];
  let hoursLeft: Figure | undefined;
  for (const [at, line] of lines.entries()) {
    if (line.wageType.classification.tax !== 'overtime-premium' || line.amount.isZero()) continue;
    const hours = given(HOURS, line.hours ?? 0, 'number');
    if (!hours.value.greaterThan(0)) throw hoursMissing(line.wageType).at('lines', at, 'hours');

    hoursLeft ??= law.figure(OVERTIME_FREE_HOURS, 'number');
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
