// From the contributions to the blocks of the mBGM, and what they leave for the employer to bear.

import { dayOf, type Month } from '../../calendar/index.ts';
import { amountOf, given, sum, type Figure } from '../../explanation/index.ts';
import { wording } from '../../wording/index.ts';
import { FUND_BASE, severanceFundOn } from '../employer/severance-fund.ts';
import { mapValues, nonZero, together } from '../figures.ts';
import type { Context } from '../settlement/context.ts';
import type { Contributions, MonthContributions } from './contributions.ts';
import type { Insured } from './cover.ts';
import {
  positionsOf,
  tariffBlock,
  type BlockHead,
  type ReportedBase,
  type TariffBlock,
} from './tariff-block.ts';

/** What a settlement owes for a month after its own. */
export interface LaterMonth {
  readonly month: Month;
  /** Before the ceiling. */
  readonly svPayRegular: string;
  readonly svPaySpecial: string;
  readonly svBaseRegular: string;
  readonly svBaseSpecial: string;
  readonly svEmployee: string;
  readonly svEmployer: string;
  readonly bvBase: string;
  readonly bv: string;
}

export interface InsuranceReport {
  readonly tariffBlocks: readonly TariffBlock[];
  /** Both shares, without the e-card fee and the severance fund. */
  readonly contributions: Figure;
  readonly bvBase: Figure;
  readonly bv: Figure;
  readonly laterMonths: readonly LaterMonth[];
}

interface DraftBlock {
  readonly head: BlockHead;
  readonly reported: readonly ReportedBase[];
}

const REPORTED = wording('Beiträge laut mBGM', 'Contributions in the mBGM');
const FUND = wording('Betriebliche Vorsorge', 'Severance fund');
const OUTSIDE = ['SE', 'BV'];

export function reportOf(insurance: Contributions, context: Context): InsuranceReport {
  const { own, later, eCardFee } = insurance;
  // A fixed fee is reported as its own base, charged in full.
  const fee = {
    type: 'SE',
    base: eCardFee,
    rates: [{ position: 'Z02', total: given(eCardFee.label, 100, 'percent') }],
  };
  const whole = draftOf(own, insurance, context);
  const ownBlocks = byCasualDay(
    { ...whole, reported: whole.reported.toSpliced(own.reported.length, 0, fee) },
    context,
  );
  const laterBlocks = later.map((month) => ({ month, block: draftOf(month, insurance, context) }));
  const blocks = [...ownBlocks, ...laterBlocks.map(({ block }) => block)];

  const tariffBlocks = blocks
    .map(({ head, reported }) => tariffBlock(head, reported))
    .filter(({ bases }) => bases.length > 0 || insurance.cover !== 'none');
  const laterMonths = laterBlocks.map(({ month: { month, regular, special }, block }) => {
    const { contributions, bvBase, bv } = totalsOf([block]);
    const svEmployee = regular.employee.value.plus(special.employee.value);
    const amounts = {
      svPayRegular: regular.pay.value,
      svPaySpecial: special.pay.value,
      svBaseRegular: regular.base.value,
      svBaseSpecial: special.base.value,
      svEmployee,
      svEmployer: contributions.value.minus(svEmployee),
      bvBase: bvBase.value,
      bv: bv.value,
    };
    return { month, ...mapValues(amounts, (amount) => amount.toFixed(2)) };
  });
  return { ...totalsOf(blocks), tariffBlocks, laterMonths };
}

function draftOf(
  { month, span, lines, reported }: MonthContributions,
  insured: Insured,
  context: Context,
): DraftBlock {
  const { employment, period } = context;
  const isOwn = month === context.month;
  const first = isOwn || !span ? period.first : span.first;
  const head = {
    month,
    duration: employment.duration ?? 'regular',
    group: insured.tariffGroup,
    supplements: employment.tariffGroup?.supplements ?? [],
    firstDay: dayOf(first),
    lastDay: dayOf((span ?? period).last),
    compensation: span !== undefined,
  };
  const dates = isOwn || !span ? period : { ...period, ...span };
  return {
    head,
    reported: [
      ...reported,
      ...severanceFundOn(lines, insured.cover, { ...context, period: dates }),
    ],
  };
}

/** Each casual day is a block of its own, with an equal share of every base but the fee. */
function byCasualDay(
  block: DraftBlock,
  { employment, parameters: { casualDays = [] } }: Context,
): DraftBlock[] {
  if (employment.duration !== 'casual' || casualDays.length === 0) return [block];
  return casualDays.map((day, at) => ({
    head: { ...block.head, firstDay: day, lastDay: day },
    reported: block.reported.map((each) => {
      const weights = casualDays.map((_, other) => (each.type === 'SE' && other > 0 ? 0 : 1));
      return {
        ...each,
        base: given(each.base.label, amountOf(each.base).allocate(weights)[at] ?? 0),
      };
    }),
  }));
}

function totalsOf(
  blocks: readonly DraftBlock[],
): Pick<InsuranceReport, 'contributions' | 'bvBase' | 'bv'> {
  const bases = blocks.flatMap(({ reported }) => reported);
  const amountsOf = (chosen: readonly ReportedBase[]): Figure[] =>
    chosen.flatMap(positionsOf).map(({ amount }) => amount);
  const fund = bases.filter(({ type }) => type === 'BV');
  return {
    contributions: sum(
      REPORTED,
      nonZero(...amountsOf(bases.filter(({ type }) => !OUTSIDE.includes(type)))),
    ),
    bvBase: together(
      FUND_BASE,
      fund.map(({ base }) => base),
    ),
    bv: together(FUND, amountsOf(fund)),
  };
}
