// The employee's contributions on one kind of pay, under the limit on cash pay (§ 53 ASVG).

import { cite, difference, least, sum, type Figure } from '../../explanation/index.ts';
import { CASH_PAY_LIMIT } from '../../law/payroll/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { charge, named, nonZero, notBelowZero, nothing } from '../figures.ts';
import { linesWith, payOf, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';

export interface EmployeeRates {
  readonly insurance: readonly Figure[];
  readonly levies: readonly Figure[];
  readonly reliefs: readonly Figure[];
}

export interface EmployeeShare {
  readonly employee: Figure;
  /** What the employer bears instead, because too little of the pay is cash. */
  readonly shifted: Figure;
}

interface Chargeable {
  readonly label: Wording;
  readonly base: Figure;
  readonly lines: readonly SettledLine[];
}

const EMPLOYEE_RATE = wording('Beitragssatz des Dienstnehmers', 'Employee’s rate');
const INSURANCE = wording(
  'Kranken-, Pensions- und Arbeitslosenversicherung',
  'Health, pension and unemployment insurance',
);
const UNLIMITED = wording(
  'Dienstnehmeranteil vor der Begrenzung',
  'Employee’s share before the limit',
);
const LEVIES = wording('Umlagen', 'Levies');
const CASH_PAY = wording('Geldbezüge', 'Cash pay');
const MOST = wording('Höchstbetrag des Dienstnehmers', 'Most that the employee bears');
export const SHIFTED = wording(
  'Vom Dienstgeber übernommene Beiträge',
  'Contributions borne by the employer',
);

export function employeeShare(
  pay: Chargeable,
  rates: EmployeeRates,
  context: Context,
): EmployeeShare {
  const full = contribution(pay.label, pay.base, rates, context);
  const most = mostOnCashPay(pay, rates, context);
  if (!most?.value.lessThan(full.value)) return { employee: full, shifted: nothing(SHIFTED) };

  const employee = least(pay.label, named(UNLIMITED, full), most);
  return { employee, shifted: difference(SHIFTED, cite(full, UNLIMITED), cite(employee)) };
}

function contribution(
  label: Wording,
  base: Figure,
  rates: EmployeeRates,
  { options }: Context,
): Figure {
  const insurance = nonZero(...rates.insurance);
  const others = nonZero(...rates.levies, ...rates.reliefs);
  if (options.svRounding === 'summed') {
    return charge(label, base, sum(EMPLOYEE_RATE, [...insurance, ...others]));
  }
  const components = nonZero(sum(INSURANCE, insurance), ...others);
  return sum(
    label,
    components.map((rate) => charge(rate.label, base, rate)),
  );
}

/** Only benefits in kind can push the contributions past it. */
function mostOnCashPay(
  { base, lines }: Chargeable,
  { levies }: EmployeeRates,
  context: Context,
): Figure | undefined {
  const inKind = linesWith(lines, { payment: 'in-kind' });
  if (inKind.length === 0) return undefined;

  const cash = payOf(
    CASH_PAY,
    lines.filter((line) => !inKind.includes(line)),
  );
  const limit = context.law.figure(CASH_PAY_LIMIT, 'percent');
  const onTop = contribution(LEVIES, base, { insurance: [], levies, reliefs: [] }, context);
  return sum(MOST, [charge(INSURANCE, notBelowZero(cash), limit), ...nonZero(onTop)]);
}
