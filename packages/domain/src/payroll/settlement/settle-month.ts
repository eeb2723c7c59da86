// One employment, one month. The lines are prorated, split at their limits and bear contributions;
// what is left is taxed and garnished; the employer's charges follow. A figure that is only cited
// in another's explanation is itself among the settlement's figures, under the same label.

import type { Month } from '../../calendar/index.ts';
import { amountOf, type Figure } from '../../explanation/index.ts';
import {
  payrollLawFor,
  type PayrollLaw,
  type State,
  type UsedLaw,
} from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { leviesOn, type LevyFigures } from '../employer/levies.ts';
import { garnish, type GarnishmentFigures, type Withheld } from '../garnishment/garnish.ts';
import { contributionsOn } from '../insurance/contributions.ts';
import { reportOf, type LaterMonth } from '../insurance/report.ts';
import type { TariffBlock } from '../insurance/tariff-block.ts';
import { splitAtLimits } from '../pay/allowances.ts';
import { linesWith, settleLine, type SettledLine } from '../pay/lines.ts';
import { isControlWaived } from '../tax/control-sixth.ts';
import { withKept } from '../tax/final-year.ts';
import { wageTaxOn, type TaxFigures, type WageTax } from '../tax/wage-tax.ts';
import { contextOf, type Context } from './context.ts';
import type { SettlementInput } from './input.ts';
import { noticesOn, type Notice } from './notices.ts';
import {
  employerCost,
  insuranceFigures,
  netFigures,
  payoutFigures,
  type InsuranceFigures,
  type NetFigures,
  type PayoutFigures,
} from './totals.ts';
import { specialPaidIn, type YearToDate } from './year-to-date.ts';

export interface SettlementFigures
  extends InsuranceFigures, TaxFigures, NetFigures, GarnishmentFigures, PayoutFigures, LevyFigures {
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
  /** In the order of the input, each with the parts into which a limit has split it. */
  readonly lines: readonly (SettledLine & { readonly parts: readonly SettledLine[] })[];
  readonly figures: SettlementFigures;
  readonly tariffBlocks: readonly TariffBlock[];
  readonly laterMonths: readonly LaterMonth[];
  readonly withheld: readonly Withheld[];
  /** This month included. */
  readonly yearToDate: YearToDate;
  readonly provisionalLaw: readonly Omit<UsedLaw, 'value'>[];
  readonly notices: readonly Notice[];
}

export function settleMonth(
  input: SettlementInput,
  law: PayrollLaw = payrollLawFor(input.month),
): Settlement {
  const context = contextOf(input, law);
  const entered = input.lines.map((line) => settleLine(line, context));
  const split = splitAtLimits(entered, context);
  const lines = split.parts.flat();

  const insurance = contributionsOn(lines, context);
  const report = reportOf(insurance, context);
  const sv = insuranceFigures(insurance, report.contributions);
  const taxed = wageTaxOn(lines, insurance, sv.svEmployee, context);
  const tax = { ...taxed, figures: withKept(taxed.figures, input.keptTax) };
  const statutory = [sv.svEmployee, sv.eCardFee, tax.figures.wageTax];
  const net = netFigures(entered, statutory);
  const garnished = garnish(
    input.garnishment,
    { lines, insurance, tax: tax.figures, statutory, net: net.net },
    context,
  );
  const levies = withKept(
    leviesOn(lines, insurance.cover, sv.svBorneByEmployer, context),
    input.keptTax,
  );

  const figures = {
    svDays: context.period.svDays,
    taxDays: context.period.taxDays,
    ...sv,
    ...tax.figures,
    ...net,
    ...garnished.figures,
    ...payoutFigures(entered, net.net, garnished.figures, input.recalculationDifference),
    bvBase: report.bvBase,
    bv: report.bv,
    ...levies,
    employerCost: employerCost(net, sv.svEmployer, report.bv, levies),
  };
  return {
    month: input.month,
    state: input.employment.state,
    marginal: insurance.cover === 'marginal',
    lines: entered.map((line, at) => ({ ...line, parts: split.parts[at] ?? [] })),
    figures,
    tariffBlocks: report.tariffBlocks,
    laterMonths: report.laterMonths,
    withheld: garnished.withheld,
    yearToDate: totalsAfter(
      {
        figures,
        lines,
        tax,
        allowancesUsed: split.used,
        specialExemptions: garnished.specialExemptions,
      },
      context,
    ),
    provisionalLaw: law
      .used()
      .filter((used) => used.provisional)
      .map(({ value: _value, ...source }) => source),
    notices: noticesOn(insurance, figures, split.parts, context),
  };
}

interface Outcome extends Pick<YearToDate, 'allowancesUsed' | 'specialExemptions'> {
  readonly figures: SettlementFigures;
  readonly lines: readonly SettledLine[];
  readonly tax: WageTax;
}

function totalsAfter(
  { figures, lines, tax, allowancesUsed, specialExemptions }: Outcome,
  context: Context,
): YearToDate {
  const { month, employment, earlier } = context;
  const total = (key: 'gross' | 'svEmployee' | 'wageTax' | 'net' | 'svBaseSpecial'): string =>
    Money.of(earlier[key]).plus(amountOf(figures[key])).toString();
  const amounts = { ...specialPaidIn(earlier, employment) };
  for (const { wageType, figure } of linesWith(lines, { sv: 'special' }))
    amounts[wageType.key] = figure.value.plus(amounts[wageType.key] ?? 0).toFixed(2);

  return {
    through: month,
    gross: total('gross'),
    svEmployee: total('svEmployee'),
    wageTax: total('wageTax'),
    net: total('net'),
    regularPay: amountOf(tax.regularPayOfYear).toString(),
    svBaseSpecial: total('svBaseSpecial'),
    specialMonths: tax.specialMonths,
    specialPaid: { entryDate: employment.entryDate, amounts },
    allowancesUsed,
    specialExemptions: earlier.specialExemptions + specialExemptions,
    controlSixthWaived: isControlWaived(lines, context),
  };
}
