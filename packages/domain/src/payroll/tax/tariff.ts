// Wage tax at the tariff (§ 66 EStG): the period's base is projected to a year and taxed as one.

import {
  byRule,
  cite,
  difference,
  given,
  product,
  quotient,
  rounded,
  type Figure,
} from '../../explanation/index.ts';
import {
  FLAT_EXPENSES,
  TAX_DAYS_PER_YEAR,
  TAX_TARIFF,
  type PayrollLaw,
} from '../../law/payroll/index.ts';
import { decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { MONTHS_OF_YEAR, notBelowZero, shareOf } from '../figures.ts';
import { TAX_DAYS } from '../pay/period.ts';
import { taxByBrackets } from './brackets.ts';

export interface TariffTerms {
  /** The daily table applies to so many days; null for the monthly table. */
  readonly brokenDays: number | null;
  /** For a year, as are the credits. */
  readonly familyBonus: Figure;
  readonly credits: Figure;
}

export const CREDITS = wording('Absetzbeträge', 'Credits');
const YEARLY_BASE = wording('Auf ein Jahr hochgerechnet', 'Projected to a year');
const INCOME = wording('Jahreseinkommen', 'Yearly income');
const BY_BRACKETS = wording('Steuer der Tarifstufen', 'Tax of the brackets');
const TARIFF_TAX = wording('Jahressteuer nach Tarif', 'Yearly tax at the tariff');
const AFTER_BONUS = wording('Nach Familienbonus Plus', 'After Familienbonus Plus');
const YEARLY_TAX = wording('Jahressteuer nach Absetzbeträgen', 'Yearly tax after credits');
const WAGE_TAX = wording('Lohnsteuer laufend', 'Wage tax at the tariff');

export function tariffTax(base: Figure, terms: TariffTerms, law: PayrollLaw): Figure {
  if (terms.brokenDays === null) {
    const tax = yearlyTax(product(YEARLY_BASE, base, MONTHS_OF_YEAR), terms, law);
    return rounded(quotient(WAGE_TAX, tax, MONTHS_OF_YEAR));
  }
  const days = given(TAX_DAYS, terms.brokenDays, 'number');
  const year = law.figure(TAX_DAYS_PER_YEAR, 'number');
  const tax = yearlyTax(shareOf(YEARLY_BASE, base, year, days), terms, law);
  return shareOf(WAGE_TAX, tax, days, year);
}

function yearlyTax(base: Figure, { familyBonus, credits }: TariffTerms, law: PayrollLaw): Figure {
  const income = difference(INCOME, base, law.figure(FLAT_EXPENSES));
  const brackets = taxByBrackets(BY_BRACKETS, law.get(TAX_TARIFF), decimal(0), income.value);
  const tax = byRule(cite(brackets, TARIFF_TAX), income, brackets);
  const afterBonus = familyBonus.value.isZero()
    ? tax
    : notBelowZero(difference(AFTER_BONUS, tax, familyBonus));
  return rounded(notBelowZero(difference(YEARLY_TAX, afterBonus, credits)));
}
