// Pay lines after proration, and the bases that they add up to.

import { defineError } from '../../errors/index.ts';
import { cite, difference, given, sum, type Figure } from '../../explanation/index.ts';
import { SV_DAYS_PER_MONTH } from '../../law/payroll/index.ts';
import { decimal, Decimal, formatMoney } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { named, shareOf } from '../figures.ts';
import type { Context } from '../settlement/context.ts';
import type { PayLine } from '../settlement/input.ts';
import type { Classification } from '../wage-types/classification.ts';

export interface SettledLine extends PayLine {
  /** What the line comes to in this month. */
  readonly figure: Figure;
}

const FULL_MONTH = wording('Betrag für einen vollen Monat', 'Amount for a full month');
const PAY = wording('Bezüge', 'Pay');

const quantityMissing = defineError('quantity-missing', (p: { name: Wording }) => ({
  de: `Geben Sie zu „${p.name.de}“ die Stunden, Tage oder Kilometer ein; davon hängt der steuerfreie Teil ab.`,
  en: `Enter the hours, days or kilometres for “${p.name.en}”; the tax-free part depends on them.`,
}));

const negativeBase = defineError('pay-base-negative', (p: { label: Wording; amount: string }) => ({
  de: `„${p.label.de}“ ergibt ${formatMoney(p.amount, 'de')}. Eine Grundlage kann nicht negativ sein; berichtigen Sie den Monat, zu dem die Rückzahlung gehört.`,
  en: `“${p.label.en}” comes to ${formatMoney(p.amount, 'en')}. A base cannot be negative; correct the month that the repayment belongs to.`,
}));

export function settleLine(line: PayLine, { period, law }: Context): SettledLine {
  const { name, prorated } = line.wageType;
  const whole = (label: Wording): Figure =>
    line.basis ? named(label, line.basis) : given(label, line.amount);
  const fullMonth = law.figure(SV_DAYS_PER_MONTH, 'number');
  if (!prorated || period.svDays.value.equals(fullMonth.value)) {
    return { ...line, figure: whole(name) };
  }
  return {
    ...line,
    figure: shareOf(name, whole(FULL_MONTH), cite(period.svDays), fullMonth),
  };
}

export function linesWith(
  lines: readonly SettledLine[],
  wanted: Partial<Classification>,
): SettledLine[] {
  const aspects = Object.keys(wanted) as (keyof Classification)[];
  return lines.filter(({ wageType }) =>
    aspects.every((aspect) => wageType.classification[aspect] === wanted[aspect]),
  );
}

export function linesTaxedAs(
  lines: readonly SettledLine[],
  ...classes: Classification['tax'][]
): SettledLine[] {
  return lines.filter(({ wageType }) => classes.includes(wageType.classification.tax));
}

/** For a line whose tax-free part depends on its hours, days or kilometres. */
export function quantityOf({ wageType, quantity }: PayLine): Decimal {
  const value = decimal(quantity ?? 0).abs();
  if (value.isZero()) throw quantityMissing(wageType).at('quantity');
  return value;
}

/** As `payOf`, with fixed pay as agreed for a full month. */
export function agreedPayOf(label: Wording, lines: readonly SettledLine[]): Figure {
  return payOf(
    label,
    lines.map((line) =>
      line.wageType.prorated ? { ...line, figure: given(line.wageType.name, line.amount) } : line,
    ),
  );
}

export function totalOf(label: Wording, lines: readonly SettledLine[]): Figure {
  return sum(
    label,
    lines.map((line) => line.figure),
  );
}

/** Pay in cash and in kind, less the deductions among the lines. */
export function payOf(label: Wording, lines: readonly SettledLine[]): Figure {
  const deductions = linesWith(lines, { payment: 'deduction' });
  if (deductions.length === 0) return totalOf(label, lines);
  const earned = lines.filter((line) => !deductions.includes(line));
  return difference(label, totalOf(PAY, earned), ...deductions.map((line) => line.figure));
}

/** As `payOf`, for pay that contributions or taxes are charged on. */
export function baseOf(label: Wording, lines: readonly SettledLine[]): Figure {
  const base = payOf(label, lines);
  if (base.value.lessThan(0)) {
    throw negativeBase({ label, amount: base.value.toFixed(2) }).at('lines');
  }
  return base;
}
