// Which insurance an employee has in a month (§§ 4 and 5 ASVG), and the tariff group that says so.

import { byRule, cite, quotient, rounded, type Figure } from '../../explanation/index.ts';
import { MARGINAL_LIMIT, SV_DAYS_PER_MONTH, type Cover } from '../../law/payroll/index.ts';
import { wording } from '../../wording/index.ts';
import { shareOf } from '../figures.ts';
import { agreedPayOf, linesWith, payOf, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';
import type { EmployeeGroup, Employment } from '../settlement/input.ts';
import { schemeOf } from '../wage-types/schemes.ts';

export interface Insured {
  readonly cover: Cover;
  readonly agreedCover: Cover;
  readonly tariffGroup: string;
  /** The pay that was held against the marginal limit. */
  readonly marginalTest: Figure;
}

type Codes = Partial<Record<Cover, string>>;

const WORKER: Codes = { full: 'B001', marginal: 'B010', apprentice: 'B045' };
const SALARIED: Codes = { full: 'B002', marginal: 'B030', apprentice: 'B044' };
const FUND_ONLY = 'B999';

const GROUPS: Record<EmployeeGroup, { cover: Cover; codes: Codes }> = {
  salaried: { cover: 'full', codes: SALARIED },
  worker: { cover: 'full', codes: WORKER },
  'salaried-apprentice': { cover: 'apprentice', codes: SALARIED },
  'worker-apprentice': { cover: 'apprentice', codes: WORKER },
  'salaried-marginal': { cover: 'marginal', codes: SALARIED },
  'worker-marginal': { cover: 'marginal', codes: WORKER },
  'salaried-free': { cover: 'full', codes: { full: 'B053', marginal: 'B061' } },
  'worker-free': { cover: 'full', codes: { full: 'B051', marginal: 'B060' } },
  'managing-director': { cover: 'full', codes: SALARIED },
  'shareholder-director': { cover: 'none', codes: {} },
  pensioner: { cover: 'none', codes: {} },
};

const FULL_MONTH_PAY = wording('Entgelt eines vollen Monats', 'Pay of a full month');
const DAILY_PAY = wording('Entgelt eines Arbeitstags', 'Pay of one day worked');
const ACTUAL_PAY = wording('Laufendes Entgelt', 'Regular pay');
const MARGINAL = wording('Geringfügig: Entgelt bis zur Grenze', 'Marginal: pay within the limit');

export function isFreeContract(group: EmployeeGroup): boolean {
  return group === 'salaried-free' || group === 'worker-free';
}

export function agreedCoverOf({ group, uninsured }: Employment): Cover {
  return uninsured ? 'none' : GROUPS[group].cover;
}

export function insuredAs(lines: readonly SettledLine[], context: Context): Insured {
  const { employment, law } = context;
  const agreedCover = agreedCoverOf(employment);
  const regular = [
    ...linesWith(lines, { sv: 'regular' }),
    ...linesWith(lines, { sv: 'unpaid-leave' }),
  ];
  const pay = testedPay(
    regular.filter((line) => !schemeOf(line).compensation),
    context,
  );
  const limit = law.figure(MARGINAL_LIMIT);

  const byPay = pay.value.greaterThan(limit.value) ? 'full' : 'marginal';
  const isFixed = agreedCover === 'apprentice' || agreedCover === 'none' || pay.value.isZero();
  // Who draws sickness or maternity benefit earns little without becoming marginal.
  const isInterrupted = lines.some(({ wageType }) => wageType.scheme === 'fundBase');
  const cover = isFixed || (isInterrupted && agreedCover === 'full') ? agreedCover : byPay;
  const own = cover === agreedCover ? employment.tariffGroup?.code : undefined;
  const tariffGroup = own ?? GROUPS[employment.group].codes[cover] ?? FUND_ONLY;
  return { cover, agreedCover, tariffGroup, marginalTest: byRule(cite(pay, MARGINAL), pay, limit) };
}

/** Fixed pay counts as agreed. Where there is none, the days worked stand for the month. */
function testedPay(lines: readonly SettledLine[], { employment, period, law }: Context): Figure {
  const actual = payOf(ACTUAL_PAY, lines);
  if (employment.duration === 'short') return actual;
  const hasDays = !period.svDays.value.isZero();
  if (employment.duration === 'casual' && hasDays)
    return rounded(quotient(DAILY_PAY, actual, cite(period.svDays)));

  if (!hasDays || linesWith(lines, { payment: 'cash' }).some((line) => line.wageType.prorated))
    return agreedPayOf(FULL_MONTH_PAY, lines);
  return shareOf(
    FULL_MONTH_PAY,
    actual,
    law.figure(SV_DAYS_PER_MONTH, 'number'),
    cite(period.svDays),
  );
}
