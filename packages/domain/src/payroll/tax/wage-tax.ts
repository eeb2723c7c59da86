// The wage tax of a settlement, from its lines and contributions.

import { amountOf, cite, difference, sum, type Figure } from '../../explanation/index.ts';
import { TRANSPORT_CREDIT } from '../../law/payroll/index.ts';
import { wording } from '../../wording/index.ts';
import { nonZero } from '../figures.ts';
import type { Contributions } from '../insurance/contributions.ts';
import { baseOf, linesWith, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';
import type { SpecialMonth } from '../settlement/year-to-date.ts';
import { commutingOf } from './commuting.ts';
import { controlTheSixth, SPECIAL_PAYMENTS } from './control-sixth.ts';
import { familyBonus, soleEarnerCredit } from './family.ts';
import { taxOfMonth, type MonthTax, type SpecialPayments } from './month-tax.ts';
import { taxFreeOvertimePremium } from './overtime.ts';
import { annualSixth, regularPayOfYear, sumOver, withinSixth } from './sixth.ts';
import { deductibleContributions, regularBase } from './tariff-base.ts';
import { CREDITS, familyBonusGranted, type TariffTerms } from './tariff.ts';

export interface TaxFigures {
  readonly taxFreeOvertimePremium: Figure;
  readonly sixth: Figure;
  readonly specialWithinSixth: Figure;
  readonly specialAboveSixth: Figure;
  readonly familyBonus: Figure;
  readonly taxBase: Figure;
  readonly taxBaseSpecial: Figure;
  readonly wageTaxRegular: Figure;
  readonly wageTaxSpecial: Figure;
  readonly controlSixth: Figure;
  readonly wageTaxCorrection: Figure;
  readonly wageTax: Figure;
}

export interface WageTax {
  readonly figures: TaxFigures;
  readonly regularPayOfYear: Figure;
  readonly specialMonths: readonly SpecialMonth[];
}

const REGULAR_PAY = wording('Laufende Bezüge', 'Regular pay');
const ABOVE_SIXTH = wording('Sechstelüberhang', 'Special payments above the annual sixth');
const WAGE_TAX = wording('Lohnsteuer', 'Wage tax');

export function wageTaxOn(
  lines: readonly SettledLine[],
  insurance: Contributions,
  context: Context,
): WageTax {
  const { earlier, law } = context;
  const pay = baseOf(REGULAR_PAY, [
    ...linesWith(lines, { tax: 'tariff' }),
    ...linesWith(lines, { tax: 'overtime-premium' }),
  ]);
  const taxFree = taxFreeOvertimePremium(lines, law);
  const contributions = deductibleContributions(lines, insurance);
  const commuting = commutingOf(context);
  const base = regularBase(
    {
      pay,
      taxFree,
      contributions: contributions.onRegularPay,
      eCardFee: insurance.eCardFee,
      commuterAllowance: commuting.monthlyAllowance,
    },
    context,
  );

  const payOfYear = regularPayOfYear(pay, context);
  const special = specialPaymentsOf(lines, contributions.onSpecialPayments, payOfYear, context);
  const terms = tariffTerms(commuting.yearlyCredit, context);
  const tax = taxOfMonth(base, special, terms, law);

  const thisMonth = special.gross.value.isZero()
    ? []
    : [remember(base, special, terms, tax, context)];
  const control = controlTheSixth(payOfYear, [...earlier.specialMonths, ...thisMonth], context);
  const further = nonZero(cite(tax.atFixedRates), cite(control.correction));
  return {
    figures: {
      taxFreeOvertimePremium: taxFree,
      sixth: special.sixth,
      specialWithinSixth: special.withinSixth,
      specialAboveSixth: difference(ABOVE_SIXTH, cite(special.gross), cite(special.withinSixth)),
      familyBonus: familyBonusGranted(cite(tax.tariffBase), terms, law),
      taxBase: tax.tariffBase,
      taxBaseSpecial: tax.fixedRateBase,
      wageTaxRegular: tax.atTariff,
      wageTaxSpecial: tax.atFixedRates,
      controlSixth: control.controlSixth,
      wageTaxCorrection: control.correction,
      wageTax: sum(WAGE_TAX, [cite(tax.atTariff), ...further]),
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
  const gross = baseOf(SPECIAL_PAYMENTS, linesWith(lines, { tax: 'special' }));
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

function tariffTerms(commuterCredit: Figure, context: Context): TariffTerms {
  const transport = context.law.figure(TRANSPORT_CREDIT);
  return {
    brokenDays: context.period.brokenDays,
    familyBonus: familyBonus(context),
    credits: sum(CREDITS, nonZero(transport, soleEarnerCredit(context), commuterCredit)),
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
    month,
    gross: amountOf(special.gross).toString(),
    contributions: amountOf(special.contributions).toString(),
    withinSixth: amountOf(special.withinSixth).toString(),
    regularBase: amountOf(base).toString(),
    brokenDays: terms.brokenDays,
    familyBonus: terms.familyBonus.value.toFixed(),
    credits: terms.credits.value.toFixed(),
    fixedRateBase: amountOf(tax.fixedRateBase).toString(),
    wageTax: amountOf(tax.atTariff).plus(amountOf(tax.atFixedRates)).toString(),
  };
}
