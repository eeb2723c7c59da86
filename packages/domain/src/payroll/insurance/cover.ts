// Which insurance an employee has in a month (§ 5 ASVG), and the tariff group that says so.

import { byRule, cite, given, type Figure } from '../../explanation/index.ts';
import { MARGINAL_LIMIT, SV_DAYS_PER_MONTH, type Cover } from '../../law/payroll/index.ts';
import { wording } from '../../wording/index.ts';
import { shareOf } from '../figures.ts';
import { linesWith, payOf, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';
import type { EmployeeGroup } from '../settlement/input.ts';

export interface Insured {
  readonly cover: Cover;
  readonly agreedCover: Cover;
  readonly tariffGroup: string;
  /** The pay that was held against the marginal limit. */
  readonly marginalTest: Figure;
}

const WORKER = { full: 'B001', marginal: 'B010', apprentice: 'B045' };
const SALARIED = { full: 'B002', marginal: 'B030', apprentice: 'B044' };

const GROUPS: Record<EmployeeGroup, { agreedCover: Cover; codes: Record<Cover, string> }> = {
  salaried: { agreedCover: 'full', codes: SALARIED },
  worker: { agreedCover: 'full', codes: WORKER },
  'salaried-apprentice': { agreedCover: 'apprentice', codes: SALARIED },
  'worker-apprentice': { agreedCover: 'apprentice', codes: WORKER },
  'salaried-marginal': { agreedCover: 'marginal', codes: SALARIED },
  'worker-marginal': { agreedCover: 'marginal', codes: WORKER },
};

const FULL_MONTH_PAY = wording('Entgelt eines vollen Monats', 'Pay of a full month');
const ACTUAL_PAY = wording('Laufendes Entgelt', 'Regular pay');
const MARGINAL = wording(
  'Geringfügig: Monatsentgelt bis zur Grenze',
  'Marginal: monthly pay within the limit',
);

export function insuredAs(lines: readonly SettledLine[], context: Context): Insured {
  const { agreedCover, codes } = GROUPS[context.employment.group];
  const pay = payOfFullMonth(linesWith(lines, { sv: 'regular' }), context);
  const limit = context.law.figure(MARGINAL_LIMIT);
  const byPay = pay.value.greaterThan(limit.value) ? 'full' : 'marginal';
  const cover = agreedCover === 'apprentice' || pay.value.isZero() ? agreedCover : byPay;
  const marginalTest = byRule(cite(pay, MARGINAL), pay, limit);
  return { cover, agreedCover, tariffGroup: codes[cover], marginalTest };
}

/** Fixed pay counts as agreed. Where there is none, the days worked stand for the month. */
function payOfFullMonth(lines: readonly SettledLine[], { period, law }: Context): Figure {
  const hasFixedPay = linesWith(lines, { payment: 'cash' }).some((line) => line.wageType.prorated);
  const agreed = lines.map((line) => ({ ...line, figure: given(line.wageType.name, line.amount) }));
  if (hasFixedPay || period.svDays.value.isZero()) return payOf(FULL_MONTH_PAY, agreed);
  const fullMonth = law.figure(SV_DAYS_PER_MONTH, 'number');
  return shareOf(FULL_MONTH_PAY, payOf(ACTUAL_PAY, lines), fullMonth, cite(period.svDays));
}
