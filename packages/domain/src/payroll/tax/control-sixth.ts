// With the last pay of the year or of the job, the special payments are held against a sixth of
// the regular pay actually received (§ 77 (4a) EStG). Their months are taxed again as needed,
// and this month settles the difference.

import { dateFrom, formatMonth, yearOf } from '../../calendar/index.ts';
import {
  amountOf,
  byRule,
  cite,
  difference,
  given,
  quotient,
  rounded,
  sum,
  type Figure,
} from '../../explanation/index.ts';
import { CONTROL_SIXTH_DIVISOR, type PayrollLaw } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { inEachLanguage, wording } from '../../wording/index.ts';
import { nonZero, nothing } from '../figures.ts';
import type { SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';
import type { SpecialMonth } from '../settlement/year-to-date.ts';
import { YEARLY_FAMILY_BONUS } from './family.ts';
import { taxOfMonth } from './month-tax.ts';
import { sumOver, WITHIN_SIXTH } from './sixth.ts';
import { REGULAR_BASE, SPECIAL_CONTRIBUTIONS } from './tariff-base.ts';
import { CREDITS } from './tariff.ts';

export interface SixthControl {
  /** Zero in a month without the control. */
  readonly controlSixth: Figure;
  /** Extra tax, or a refund if negative. */
  readonly correction: Figure;
  readonly specialMonths: readonly SpecialMonth[];
}

export const SPECIAL_PAYMENTS = wording('Sonstige Bezüge', 'Special payments');
const CONTROL_SIXTH = wording('Kontrollsechstel', 'Control sixth');
const CORRECTION = wording(
  'Lohnsteuer aus dem Kontrollsechstel',
  'Wage tax from the control sixth',
);
const WAIVED = wording(
  'Keine Nachversteuerung wegen Austritts oder eines anderen Ausnahmegrundes',
  'No extra tax because of the exit or another exception',
);
const FAVOURED = wording('Bisher innerhalb des Jahressechstels', 'Within the annual sixth so far');
const BY_MONTH = wording(
  'Differenz der aufgerollten Monate',
  'Difference of the recalculated months',
);
const NEW_TAX = wording('Lohnsteuer neu', 'Wage tax now');
const OLD_TAX = wording('Lohnsteuer bisher', 'Wage tax before');

/** A notional base shows partial retirement, sickness benefit, maternity or service in the year. */
export function isControlWaived(
  lines: readonly SettledLine[],
  { employment, earlier }: Context,
): boolean {
  const hasGround = lines.some(
    ({ wageType: { scheme } }) => scheme === 'fundBase' || scheme === 'partialRetirementBase',
  );
  return hasGround || earlier.controlSixthWaived || employment.controlSixthWaived === true;
}

export function controlTheSixth(
  payOfYear: Figure,
  specialMonths: readonly SpecialMonth[],
  isWaived: boolean,
  { month, employment, period, law }: Context,
): SixthControl {
  const endsYear = period.last === dateFrom(yearOf(month), 12, 31);
  const unchanged = { correction: nothing(CORRECTION), specialMonths };
  if (!endsYear && period.last !== employment.exitDate) {
    return { ...unchanged, controlSixth: nothing(CONTROL_SIXTH) };
  }

  const divisor = law.figure(CONTROL_SIXTH_DIVISOR, 'number');
  const controlSixth = rounded(quotient(CONTROL_SIXTH, payOfYear, divisor));
  const favoured = sumOver(specialMonths, 'withinSixth');
  const change = Money.min(amountOf(controlSixth), sumOver(specialMonths, 'gross')).minus(favoured);
  if (change.isZero()) return { ...unchanged, controlSixth };

  const retaxed = taxAgain(moveIntoSixth(specialMonths, change), cite(controlSixth), law);
  const facts = [cite(controlSixth), given(FAVOURED, favoured)];
  const extraTaxWaived = !endsYear || isWaived;
  if (extraTaxWaived && (change.isNegative() || retaxed.total.value.greaterThan(0))) {
    const correction = nothing(CORRECTION, nothing(WAIVED, ...facts));
    return { controlSixth, correction, specialMonths };
  }
  const correction = byRule(cite(retaxed.total, CORRECTION), ...facts, retaxed.total);
  return { controlSixth, correction, specialMonths: retaxed.months };
}

/** Latest payments first. A negative change moves them out of the sixth. */
function moveIntoSixth(months: readonly SpecialMonth[], change: Money): SpecialMonth[] {
  let left = change;
  const moved = months.toReversed().map((month) => {
    const before = Money.of(month.withinSixth);
    const after = Money.min(Money.max(before.plus(left), Money.zero), Money.of(month.gross));
    left = left.minus(after.minus(before));
    return { ...month, withinSixth: after.toString() };
  });
  return moved.toReversed();
}

function taxAgain(
  before: readonly SpecialMonth[],
  sixth: Figure,
  law: PayrollLaw,
): { months: SpecialMonth[]; total: Figure } {
  const months: SpecialMonth[] = [];
  const differences: Figure[] = [];
  for (const month of before) {
    const { tax, fixedRateBase } = taxOfSpecialMonth(
      month,
      sixth,
      sumOver(months, 'fixedRateBase'),
      law,
    );
    const name = inEachLanguage((language) => formatMonth(month.month, language));
    differences.push(difference(name, tax, given(OLD_TAX, month.wageTax)));
    months.push({ ...month, fixedRateBase, wageTax: amountOf(tax).toString() });
  }
  return { months, total: sum(BY_MONTH, nonZero(...differences)) };
}

export function taxOfSpecialMonth(
  month: Omit<SpecialMonth, 'fixedRateBase' | 'wageTax'>,
  sixth: Figure,
  earlierBase: Money,
  law: PayrollLaw,
): { tax: Figure; fixedRateBase: string } {
  const special = {
    gross: given(SPECIAL_PAYMENTS, month.gross),
    contributions: given(SPECIAL_CONTRIBUTIONS, month.contributions),
    withinSixth: given(WITHIN_SIXTH, month.withinSixth),
    sixth,
    earlierBase,
  };
  const terms = {
    brokenDays: month.brokenDays,
    pensioner: month.pensioner,
    raisedPensionerCredit: month.raisedPensionerCredit,
    fixedRates: month.fixedRates,
    familyBonus: given(YEARLY_FAMILY_BONUS, month.familyBonus),
    credits: given(CREDITS, month.credits),
  };
  const taxed = taxOfMonth(given(REGULAR_BASE, month.regularBase), special, terms, law);
  const tax = sum(NEW_TAX, [
    byRule(cite(taxed.atTariff), taxed.tariffBase),
    byRule(cite(taxed.atFixedRates), taxed.fixedRateBase),
  ]);
  return { tax, fixedRateBase: amountOf(taxed.fixedRateBase).toString() };
}
