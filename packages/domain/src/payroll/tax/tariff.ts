// Wage tax at the tariff (§ 66 EStG): the period's base is projected to a year and taxed as one.

import {
  byRule,
  cite,
  difference,
  given,
  least,
  product,
  quotient,
  rounded,
  type Figure,
} from '../../explanation/index.ts';
import {
  FLAT_EXPENSES,
  PENSIONER_CREDIT,
  RAISED_PENSIONER_CREDIT,
  TAX_DAYS_PER_YEAR,
  TAX_TARIFF,
  type PayrollLaw,
} from '../../law/payroll/index.ts';
import { decimal } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { cellOf, MONTHS_OF_YEAR, notBelowZero, nothing, shareOf } from '../figures.ts';
import { TAX_DAYS } from '../pay/period.ts';
import type { FixedRates } from '../settlement/input.ts';
import { taxByBrackets } from './brackets.ts';

export interface TariffTerms {
  /** The daily table applies to so many days; null for the monthly table. */
  readonly brokenDays: number | null;
  /** For a year, as are the credits. */
  readonly familyBonus: Figure;
  readonly credits: Figure;
  /** A pension has its own credit and no allowance for work expenses. */
  readonly pensioner?: boolean;
  readonly raisedPensionerCredit?: boolean;
  readonly fixedRates?: FixedRates;
}

export const CREDITS = wording('Absetzbeträge', 'Credits');
const YEARLY_BASE = wording('Auf ein Jahr hochgerechnet', 'Projected to a year');
const INCOME = wording('Jahreseinkommen', 'Yearly income');
const BY_BRACKETS = wording('Steuer der Tarifstufen', 'Tax of the brackets');
const TARIFF_TAX = wording('Jahressteuer nach Tarif', 'Yearly tax at the tariff');
const AFTER_BONUS = wording('Nach Familienbonus Plus', 'After Familienbonus Plus');
const BONUS_GRANTED = wording('Berücksichtigter Familienbonus Plus', 'Familienbonus Plus granted');
const BONUS_OF_YEAR = wording('Im Jahr, bis zur Tarifsteuer', 'For a year, up to the tax');
const YEARLY_TAX = wording('Jahressteuer nach Absetzbeträgen', 'Yearly tax after credits');
const TAPER = wording('Einschleifbereich', 'Range of the taper');
const LEFT = wording('Abstand zur Obergrenze', 'Distance to the upper limit');
const WAGE_TAX = wording('Lohnsteuer laufend', 'Wage tax at the tariff');

export function tariffTax(base: Figure, terms: TariffTerms, law: PayrollLaw): Figure {
  const { familyBonus, credits } = terms;
  const tax = yearlyTax(base, terms, law);
  const afterBonus = familyBonus.value.isZero()
    ? tax
    : notBelowZero(difference(AFTER_BONUS, tax, familyBonus));
  const afterCredits = rounded(
    notBelowZero(difference(YEARLY_TAX, afterBonus, credits, ...pensionerCredit(tax, terms, law))),
  );
  return forPeriod(WAGE_TAX, afterCredits, terms, law);
}

/** As much as the tax could absorb. A payslip must state it (§ 78 (5) EStG). */
export function familyBonusGranted(base: Figure, terms: TariffTerms, law: PayrollLaw): Figure {
  if (terms.familyBonus.value.isZero()) return nothing(BONUS_GRANTED);
  const granted = least(BONUS_OF_YEAR, terms.familyBonus, yearlyTax(base, terms, law));
  return forPeriod(BONUS_GRANTED, granted, terms, law);
}

/** Before any credit. */
function yearlyTax(base: Figure, { brokenDays, pensioner }: TariffTerms, law: PayrollLaw): Figure {
  const projected =
    brokenDays === null
      ? product(YEARLY_BASE, base, MONTHS_OF_YEAR)
      : shareOf(YEARLY_BASE, base, law.figure(TAX_DAYS_PER_YEAR, 'number'), taxDays(brokenDays));
  const income = difference(INCOME, projected, ...(pensioner ? [] : [law.figure(FLAT_EXPENSES)]));
  const brackets = taxByBrackets(BY_BRACKETS, law.get(TAX_TARIFF), decimal(0), income.value);
  return byRule(cite(brackets, TARIFF_TAX), income, brackets);
}

/** It falls evenly to nothing between two limits of income. */
function pensionerCredit(
  { operands: [income] }: Figure,
  { pensioner, raisedPensionerCredit }: TariffTerms,
  law: PayrollLaw,
): Figure[] {
  if (!pensioner || !income) return [];
  const table = law.get(raisedPensionerCredit ? RAISED_PENSIONER_CREDIT : PENSIONER_CREDIT);
  const { amount, fullUpTo, noneFrom } = table.value;
  const stretch = difference(TAPER, cellOf(table, noneFrom), cellOf(table, fullUpTo));
  const left = least(
    LEFT,
    notBelowZero(difference(LEFT, cellOf(table, noneFrom), cite(income))),
    cite(stretch),
  );
  return [shareOf(table.label, cellOf(table, amount), left, stretch)];
}

export function forPeriod(
  label: Wording,
  yearly: Figure,
  { brokenDays }: TariffTerms,
  law: PayrollLaw,
): Figure {
  if (yearly.value.isZero() && yearly.operands.length === 0) return nothing(label);
  return brokenDays === null
    ? rounded(quotient(label, yearly, MONTHS_OF_YEAR))
    : shareOf(label, yearly, taxDays(brokenDays), law.figure(TAX_DAYS_PER_YEAR, 'number'));
}

function taxDays(days: number): Figure {
  return given(TAX_DAYS, days, 'number');
}
