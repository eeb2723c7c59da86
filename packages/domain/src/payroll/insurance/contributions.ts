// Social insurance on all the pay of a settlement, month by month.

import { dateFrom, yearOf } from '../../calendar/index.ts';
import { cite, given, least, sum, type Figure } from '../../explanation/index.ts';
import {
  BAD_WEATHER_PERCENT,
  E_CARD_DAY,
  E_CARD_FEE,
  HEALTH,
  SPECIAL_CEILING,
  SV_DAYS_PER_MONTH,
} from '../../law/payroll/index.ts';
import { decimal, Decimal } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { nonZero, nothing, shareOf } from '../figures.ts';
import { insuredMonths, type InsuredMonth } from '../pay/compensation.ts';
import { linesWith, payOf, totalOf, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';
import { ceilingLeft, regularCeiling } from './ceiling.ts';
import {
  borneByEmployee,
  contributionOn,
  type Chargeable,
  type Contribution,
} from './contribution.ts';
import { insuredAs, type Insured } from './cover.ts';
import { branchRate } from './rates.ts';
import type { ReportedBase } from './tariff-block.ts';

export interface MonthContributions extends InsuredMonth {
  readonly regular: Contribution;
  readonly special: Contribution;
  readonly unpaidLeave: Contribution;
  readonly reported: readonly ReportedBase[];
}

export interface Contributions extends Insured {
  readonly lines: readonly SettledLine[];
  readonly own: MonthContributions;
  /** The months that compensation reaches after the exit. */
  readonly later: readonly MonthContributions[];
  readonly eCardFee: Figure;
}

const TESTED_PAY = wording('Entgelt des Monats', 'Pay of the month');
const OTHER_PAY = wording('Entgelt aus weiteren Dienstverhältnissen', 'Pay from other employments');
const COMPENSATED_DAYS = wording('Tage der Verlängerung', 'Days of the extension');
const INSURED_DAYS = wording('SV-Tage mit Verlängerung', 'Insured days with the extension');
const BAD_WEATHER = wording('Differenzgrundlage Schlechtwetter', 'Bad-weather difference base');
const LOST_SHARE = wording('Entfallener Anteil', 'Share of the pay lost');
const CONCERNED = wording('Betroffene Bezüge', 'Pay concerned');
const ALL_PAY = wording('Beitragspflichtige Bezüge', 'Pay liable to contributions');
const WHOLE = 100;

export function contributionsOn(lines: readonly SettledLine[], context: Context): Contributions {
  const insured = insuredAs(lines, context);
  // The special part of compensation is tested together with the exit month's special payments.
  const testedSpecial = tested(linesWith(lines, { sv: 'special' }), context.otherPay?.special);
  const [first, ...rest] = insuredMonths(lines, context);
  const own = contributionsIn(
    first,
    { insured, testedSpecial, specialUsed: decimal(context.earlier.svBaseSpecial) },
    context,
  );

  const later: MonthContributions[] = [];
  for (const each of rest) {
    const sameYear = [own, ...later].filter(({ month }) => yearOf(month) === yearOf(each.month));
    const earlier =
      yearOf(each.month) === yearOf(context.month) ? context.earlier.svBaseSpecial : 0;
    const specialUsed = Decimal.sum(earlier, ...sameYear.map(({ special }) => special.base.value));
    const period = { ...context.period, svDays: given(INSURED_DAYS, 0, 'number') };
    const then = {
      ...context,
      month: each.month,
      law: context.law.in(each.month),
      period,
      otherPay: undefined,
    };
    later.push(contributionsIn(each, { insured, testedSpecial, specialUsed }, then));
  }
  return { ...insured, lines, own, later, eCardFee: eCardFee(insured, own, context) };
}

/** The employee's contributions that fall on these lines, in proportion to their pay. */
export function contributionsBorneBy(
  label: Wording,
  part: readonly SettledLine[],
  { lines, own, later }: Contributions,
): Figure {
  const shares = (['regular', 'special'] as const).flatMap((sv) => {
    const concerned = payOf(CONCERNED, borneByEmployee(linesWith(part, { sv })));
    if (concerned.value.isZero()) return [];
    const pay = payOf(ALL_PAY, borneByEmployee(linesWith(lines, { sv })));
    const { employee } = own[sv];
    const all =
      later.length === 0
        ? cite(employee)
        : sum(
            employee.label,
            [own, ...later].map((each) => cite(each[sv].employee)),
          );
    if (pay.value.isZero()) return [];
    return [
      concerned.value.equals(pay.value) ? all : shareOf(employee.label, all, concerned, cite(pay)),
    ];
  });
  return sum(label, shares);
}

interface Standing {
  readonly insured: Insured;
  readonly testedSpecial: Figure;
  readonly specialUsed: Decimal;
}

function contributionsIn(
  month: InsuredMonth,
  { insured, testedSpecial, specialUsed }: Standing,
  context: Context,
): MonthContributions {
  const [regularLines, unpaidLines] = [
    linesWith(month.lines, { sv: 'regular' }),
    linesWith(month.lines, { sv: 'unpaid-leave' }),
  ];
  const testedPay = tested([...regularLines, ...unpaidLines], context.otherPay?.regular);
  const ceiling = regularCeiling(insuredDays(month, context), context);
  const on = (chargeable: Chargeable): Contribution => contributionOn(chargeable, insured, context);

  const regular = on({ kind: 'regular', lines: regularLines, ceiling, testedPay });
  const room = ceilingLeft(ceiling, regular.base.value);
  const unpaidLeave = on({ kind: 'unpaid-leave', lines: unpaidLines, ceiling: room, testedPay });
  const special = on({
    kind: 'special',
    lines: linesWith(month.lines, { sv: 'special' }),
    ceiling: ceilingLeft(context.law.figure(SPECIAL_CEILING), specialUsed),
    testedPay: testedSpecial,
  });
  const reported = [
    ...regular.reported,
    ...unpaidLeave.reported,
    ...special.reported,
    ...badWeatherBase(regularLines, room, insured, context),
  ];
  return { ...month, regular, special, unpaidLeave, reported };
}

function tested(lines: readonly SettledLine[], otherPay: string | undefined): Figure {
  const pay = payOf(TESTED_PAY, borneByEmployee(lines));
  return otherPay ? sum(TESTED_PAY, [cite(pay), given(OTHER_PAY, otherPay)]) : pay;
}

function insuredDays({ span }: InsuredMonth, { period, law }: Context): Figure {
  if (!span) return cite(period.svDays);
  const fullMonth = law.figure(SV_DAYS_PER_MONTH, 'number');
  const extension = given(COMPENSATED_DAYS, span.brokenDays ?? fullMonth.value, 'number');
  return least(INSURED_DAYS, sum(INSURED_DAYS, nonZero(cite(period.svDays), extension)), fullMonth);
}

/** The employer alone pays health insurance on what bad weather takes from the pay. */
function badWeatherBase(
  lines: readonly SettledLine[],
  room: Figure,
  { cover }: Insured,
  { employment, law }: Context,
): ReportedBase[] {
  const concerned = lines.filter(({ wageType }) => wageType.scheme === 'badWeather');
  if (concerned.length === 0) return [];
  const paid = law.figure(BAD_WEATHER_PERCENT, 'number');
  const lost = given(LOST_SHARE, paid.value.negated().plus(WHOLE), 'number');
  const base = least(
    BAD_WEATHER,
    shareOf(BAD_WEATHER, totalOf(CONCERNED, concerned), lost, paid),
    room,
  );
  const { total } = branchRate(HEALTH, { kind: 'regular', cover, employment, law });
  return [
    { type: 'SW', base, rates: [{ position: cover === 'apprentice' ? 'Z11' : 'Z06', total }] },
  ];
}

function eCardFee({ cover }: Insured, { span }: InsuredMonth, context: Context): Figure {
  const { month, employment, parameters, period, options, law } = context;
  if (parameters.eCardFee != null) return given(E_CARD_FEE.label, parameters.eCardFee);
  if (!options.eCardFee || employment.eCardFeeExempt || cover === 'marginal' || cover === 'none')
    return nothing(E_CARD_FEE.label);

  const day = law.get(E_CARD_DAY).value;
  const keyDate = dateFrom(yearOf(month), day.month, day.day);
  const isInsured =
    period.first <= keyDate &&
    keyDate <= (span ?? period).last &&
    (parameters.casualDays?.includes(day.day) || employment.duration !== 'casual');
  return isInsured && !period.svDays.value.isZero()
    ? law.figure(E_CARD_FEE)
    : nothing(E_CARD_FEE.label);
}
