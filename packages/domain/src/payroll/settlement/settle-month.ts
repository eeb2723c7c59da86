// One employment, one month. The lines are prorated and bear contributions; what is left is taxed;
// the employer's charges follow. A figure that is only cited in another's explanation is itself
// among the settlement's figures, under the same label.

import type { Month } from '../../calendar/index.ts';
import { amountOf, given, type Figure } from '../../explanation/index.ts';
import {
  payrollLawFor,
  type PayrollLaw,
  type State,
  type UsedLaw,
} from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { leviesOn, type LevyFigures } from '../employer/levies.ts';
import { severanceFundOn, type SeveranceFund } from '../employer/severance-fund.ts';
import { contributionsOn, type Contributions } from '../insurance/contributions.ts';
import {
  positionOn,
  tariffBase,
  tariffBlock,
  type TariffBlock,
} from '../insurance/tariff-block.ts';
import { settleLine, type SettledLine } from '../pay/lines.ts';
import { periodOf } from '../pay/period.ts';
import { wageTaxOn, type TaxFigures, type WageTax } from '../tax/wage-tax.ts';
import type { Context } from './context.ts';
import type { SettlementInput } from './input.ts';
import { noticesOn, type Notice } from './notices.ts';
import {
  employerCost,
  insuranceFigures,
  payoutFigures,
  type InsuranceFigures,
  type PayoutFigures,
} from './totals.ts';
import { totalsBefore, type YearToDate } from './year-to-date.ts';

export interface SettlementFigures
  extends InsuranceFigures, TaxFigures, PayoutFigures, LevyFigures {
  readonly svDays: Figure;
  readonly taxDays: Figure;
  readonly bvBase: Figure;
  readonly bv: Figure;
  readonly employerCost: Figure;
}

export interface Settlement {
  readonly month: Month;
  readonly state: State;
  readonly marginal: boolean;
  readonly lines: readonly SettledLine[];
  readonly figures: SettlementFigures;
  readonly tariffBlock: TariffBlock;
  /** This month included. */
  readonly yearToDate: YearToDate;
  readonly provisionalLaw: readonly UsedLaw[];
  readonly notices: readonly Notice[];
}

export function settleMonth(
  input: SettlementInput,
  law: PayrollLaw = payrollLawFor(input.month),
): Settlement {
  const context = contextOf(input, law);
  const lines = input.lines.map((line) => settleLine(line, context));
  const insurance = contributionsOn(lines, context);
  const tax = wageTaxOn(lines, insurance, context);
  const fund = severanceFundOn(lines, context);
  const levies = leviesOn(lines, insurance.cover, context);

  const sv = insuranceFigures(insurance);
  const payout = payoutFigures(lines, sv, tax.figures.wageTax);
  const figures = {
    svDays: context.period.svDays,
    taxDays: context.period.taxDays,
    ...sv,
    ...tax.figures,
    ...payout,
    bvBase: fund.base,
    bv: fund.position.amount,
    ...levies,
    employerCost: employerCost(payout.gross, sv.svEmployer, fund.position.amount, levies),
  };
  return {
    month: input.month,
    state: input.employment.state,
    marginal: insurance.cover === 'marginal',
    lines,
    figures,
    tariffBlock: blockOf(insurance, fund, context),
    yearToDate: totalsAfter(figures, tax, context),
    provisionalLaw: law.used().filter((used) => used.provisional),
    notices: noticesOn(insurance, figures, context),
  };
}

function contextOf(input: SettlementInput, law: PayrollLaw): Context {
  const { month, employment, options } = input;
  return {
    month,
    employment,
    law,
    period: periodOf(input, law),
    earlier: totalsBefore(month, input.yearToDate),
    options: {
      eCardFee: options?.eCardFee ?? true,
      svRounding: options?.svRounding ?? 'summed',
      chamberMember: options?.chamberMember ?? true,
    },
  };
}

function blockOf(insurance: Contributions, fund: SeveranceFund, { period }: Context): TariffBlock {
  const { regular, special, eCardFee, tariffGroup } = insurance;
  // A fixed fee is reported as its own base, charged in full.
  const fee = positionOn(eCardFee, 'Z02', given(eCardFee.label, 100, 'percent'));
  return tariffBlock(tariffGroup, period.first, [
    ...tariffBase('AB', regular.base, regular.positions),
    ...tariffBase('SZ', special.base, special.positions),
    ...tariffBase('SE', eCardFee, [fee]),
    ...tariffBase('BV', fund.base, [fund.position]),
  ]);
}

function totalsAfter(
  figures: SettlementFigures,
  tax: WageTax,
  { month, earlier }: Context,
): YearToDate {
  const total = (key: keyof YearToDate & keyof SettlementFigures): string =>
    Money.of(earlier[key]).plus(amountOf(figures[key])).toString();
  return {
    through: month,
    gross: total('gross'),
    svEmployee: total('svEmployee'),
    wageTax: total('wageTax'),
    net: total('net'),
    regularPay: amountOf(tax.regularPayOfYear).toString(),
    svBaseSpecial: total('svBaseSpecial'),
    specialMonths: tax.specialMonths,
  };
}
