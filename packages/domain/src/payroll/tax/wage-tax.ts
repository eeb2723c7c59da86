// The wage tax of a settlement, from its lines and contributions.

import { amountOf, cite, difference, given, sum, type Figure } from '../../explanation/index.ts';
import { TRANSPORT_CREDIT } from '../../law/payroll/index.ts';
import { wording } from '../../wording/index.ts';
import { charge, cited, nonZero, notBelowZero } from '../figures.ts';
import type { Contributions } from '../insurance/contributions.ts';
import { isFreeContract } from '../insurance/cover.ts';
import { baseOf, linesTaxedAs, linesWith, payOf, totalOf, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';
import type { SpecialMonth } from '../settlement/year-to-date.ts';
import { commutingOf } from './commuting.ts';
import { controlTheSixth, isControlWaived, SPECIAL_PAYMENTS } from './control-sixth.ts';
import { familyBonus, soleEarnerCredit } from './family.ts';
import { taxOfMonth, type MonthTax, type SpecialPayments } from './month-tax.ts';
import { taxFreeOvertimePremium } from './overtime.ts';
import { taxFreePremiums } from './premiums.ts';
import { annualSixth, regularPayOfYear, sumOver, withinSixth } from './sixth.ts';
import { taperRefund } from './taper.ts';
import {
  allowanceByNotice,
  deductibleContributions,
  forTaxDays,
  REGULAR_BASE,
} from './tariff-base.ts';
import { CREDITS, familyBonusGranted, forPeriod, tariffTax, type TariffTerms } from './tariff.ts';
import { severanceTax, taxFreeFifth } from './termination.ts';

export type TaxFigures = Readonly<
  Record<
    | 'regularPay'
    | 'taxFreeOvertimePremium'
    | 'taxFreePremiums'
    | 'taxFreeFifth'
    | 'commuterAllowance'
    | 'commuterCredit'
    | 'soleEarnerCredit'
    | 'taxAllowance'
    | 'svOnSpecialPayments'
    | 'svOnSeverance'
    | 'sixth'
    | 'specialWithinSixth'
    | 'specialAboveSixth'
    | 'familyBonus'
    | 'taxBase'
    | 'taxBaseSpecial'
    | 'taxBaseSeverance'
    | 'wageTaxRegular'
    | 'wageTaxSpecial'
    | 'wageTaxSeverance'
    | 'controlSixth'
    | 'wageTaxCorrection'
    | 'wageTaxTaper'
    | 'wageTaxManual'
    | 'wageTax',
    Figure
  >
>;

export interface WageTax {
  readonly figures: TaxFigures;
  readonly regularPayOfYear: Figure;
  readonly specialMonths: readonly SpecialMonth[];
}

const TAXED_PAY = wording('Laufende Bezüge', 'Regular pay');
const SIXTH_PAY = wording('Bezüge für das Jahressechstel', 'Pay that builds the annual sixth');
const ABOVE_SIXTH = wording('Sechstelüberhang', 'Special payments above the annual sixth');
const MANUAL = wording('Lohnsteuerkorrektur', 'Wage tax correction');
const FLAT_BASE = wording('Bemessungsgrundlage der Pauschalsteuer', 'Base of the flat tax');
const FLAT_RATE = wording('Pauschaler Steuersatz', 'Flat tax rate');
const WAGE_TAX = wording('Lohnsteuer', 'Wage tax');

/** `withheld` are the employee's contributions. */
export function wageTaxOn(
  lines: readonly SettledLine[],
  insurance: Contributions,
  withheld: Figure,
  context: Context,
): WageTax {
  const { group, flatTaxPercent } = context.employment;
  // The self-employed declare their income themselves.
  const isSelfEmployed = isFreeContract(group) || group === 'shareholder-director';
  const isFlat = isSelfEmployed || flatTaxPercent != null;
  const result = taxAtTariff(isFlat ? [] : lines, insurance, withheld, context);

  const parts = {
    ...result.figures,
    wageTaxManual: totalOf(MANUAL, linesTaxedAs(lines, 'correction')),
  };
  if (isFlat) {
    const taxed = lines.filter(
      ({ wageType }) => !['free', 'expense', 'correction'].includes(wageType.classification.tax),
    );
    parts.taxBase = baseOf(FLAT_BASE, flatTaxPercent == null ? [] : taxed);
    parts.wageTaxRegular = charge(
      parts.wageTaxRegular.label,
      cite(parts.taxBase),
      given(FLAT_RATE, flatTaxPercent ?? 0, 'percent'),
    );
  }
  const further = cited(
    parts.wageTaxSpecial,
    parts.wageTaxSeverance,
    parts.wageTaxCorrection,
    parts.wageTaxTaper,
    parts.wageTaxManual,
  );
  return {
    ...result,
    figures: { ...parts, wageTax: sum(WAGE_TAX, [cite(parts.wageTaxRegular), ...further]) },
  };
}

function taxAtTariff(
  lines: readonly SettledLine[],
  insurance: Contributions,
  withheld: Figure,
  context: Context,
): Omit<WageTax, 'figures'> & { figures: Omit<TaxFigures, 'wageTax' | 'wageTaxManual'> } {
  const { earlier, law } = context;
  const regularLines = linesTaxedAs(lines, 'tariff', 'overtime-premium', 'hardship-premium');
  const pay = baseOf(TAXED_PAY, [...regularLines, ...linesTaxedAs(lines, 'back-pay')]);
  const contributions = deductibleContributions(lines, insurance, withheld);
  const commuting = commutingOf(context);
  const allowances = {
    taxFreeOvertimePremium: taxFreeOvertimePremium(lines, context),
    taxFreePremiums: taxFreePremiums(lines, context),
    taxFreeFifth: taxFreeFifth(lines, insurance, law),
    commuterAllowance: forTaxDays(commuting.monthlyAllowance, context),
    taxAllowance: allowanceByNotice(context),
  };
  const expenses = linesTaxedAs(lines, 'expense').map(({ figure }) => figure);
  // It may be negative: what regular pay leaves over reduces what joins it at the tariff.
  const base = difference(
    REGULAR_BASE,
    pay,
    ...nonZero(contributions.onRegularPay, insurance.eCardFee, ...expenses),
    ...cited(...Object.values(allowances)),
  );

  const regularPay = payOf(SIXTH_PAY, linesWith(regularLines, { sixth: true }));
  const payOfYear = regularPayOfYear(regularPay, context);
  const special = specialPaymentsOf(lines, contributions.onSpecialPayments, payOfYear, context);
  const soleEarner = soleEarnerCredit(context);
  const terms = tariffTerms([soleEarner, commuting.yearlyCredit], context);
  const tax = taxOfMonth(base, special, terms, law);
  const severance = severanceTax(
    lines,
    cite(contributions.onSeverance),
    { pay: cite(pay), tax: () => tariffTax(cite(notBelowZero(base)), terms, law) },
    law,
  );

  const thisMonth = special.gross.value.isZero()
    ? []
    : [remember(base, special, terms, tax, context)];
  const control = controlTheSixth(
    payOfYear,
    [...earlier.specialMonths, ...thisMonth],
    isControlWaived(lines, context),
    context,
  );

  return {
    figures: {
      ...allowances,
      regularPay,
      commuterCredit: forPeriod(commuting.yearlyCredit.label, commuting.yearlyCredit, terms, law),
      soleEarnerCredit: forPeriod(soleEarner.label, soleEarner, terms, law),
      svOnSpecialPayments: contributions.onSpecialPayments,
      svOnSeverance: contributions.onSeverance,
      sixth: special.sixth,
      specialWithinSixth: special.withinSixth,
      specialAboveSixth: difference(ABOVE_SIXTH, cite(special.gross), cite(special.withinSixth)),
      familyBonus: familyBonusGranted(cite(tax.tariffBase), terms, law),
      taxBase: tax.tariffBase,
      taxBaseSpecial: tax.fixedRateBase,
      taxBaseSeverance: severance.base,
      wageTaxRegular: tax.atTariff,
      wageTaxSpecial: tax.atFixedRates,
      wageTaxSeverance: severance.tax,
      controlSixth: control.controlSixth,
      wageTaxCorrection: control.correction,
      wageTaxTaper: taperRefund(lines, special.sixth, control.specialMonths, context),
    },
    regularPayOfYear: payOfYear,
    specialMonths: control.specialMonths,
  };
}

function specialPaymentsOf(
  lines: readonly SettledLine[],
  contributions: Figure,
  payOfYear: Figure,
  context: Context,
): SpecialPayments {
  const gross = baseOf(SPECIAL_PAYMENTS, linesTaxedAs(lines, 'special'));
  const sixth = annualSixth(payOfYear, context);
  const earlierBase = sumOver(context.earlier.specialMonths, 'fixedRateBase');
  return {
    gross,
    contributions,
    sixth,
    withinSixth: withinSixth(gross, sixth, context),
    earlierBase,
  };
}

function tariffTerms(credits: readonly Figure[], context: Context): TariffTerms {
  const { employment, period, law } = context;
  const pensioner = employment.group === 'pensioner';
  const transport = pensioner ? [] : [law.figure(TRANSPORT_CREDIT)];
  return {
    brokenDays: period.dailyTaxDays,
    familyBonus: familyBonus(context),
    credits: sum(CREDITS, nonZero(...transport, ...credits)),
    pensioner,
    raisedPensionerCredit: employment.raisedPensionerCredit,
    fixedRates: employment.fixedRates,
  };
}

function remember(
  base: Figure,
  special: SpecialPayments,
  terms: TariffTerms,
  tax: MonthTax,
  { month }: Context,
): SpecialMonth {
  return {
    ...terms,
    month,
    gross: amountOf(special.gross).toString(),
    contributions: amountOf(special.contributions).toString(),
    withinSixth: amountOf(special.withinSixth).toString(),
    regularBase: amountOf(base).toString(),
    familyBonus: terms.familyBonus.value.toFixed(),
    credits: terms.credits.value.toFixed(),
    fixedRateBase: amountOf(tax.fixedRateBase).toString(),
    wageTax: amountOf(tax.atTariff).plus(amountOf(tax.atFixedRates)).toString(),
    fixedRates: terms.fixedRates ?? 'usual',
  };
}
