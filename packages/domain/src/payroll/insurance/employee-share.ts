// The employee's contributions on one kind of pay, under the limit on cash pay (§ 53 ASVG).

import { cite, difference, least, sum, type Figure } from '../../explanation/index.ts';
import { CASH_PAY_LIMIT } from '../../law/payroll/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { charge, named, nonZero, notBelowZero, nothing } from '../figures.ts';
import { linesWith, payOf, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';

export interface Component {
  readonly base: Figure;
  readonly rate: Figure;
}

export interface Components {
  readonly insurance: Component;
  readonly levies: readonly Component[];
  readonly reliefs: readonly Component[];
}

export interface EmployeeShare {
  readonly employee: Figure;
  /** What the employer bears instead, because too little of the pay is cash. */
  readonly shifted: Figure;
}

export const INSURANCE = wording(
  'Kranken-, Pensions- und Arbeitslosenversicherung',
  'Health, pension and unemployment insurance',
);
export const SHIFTED = wording(
  'Vom Dienstgeber übernommene Beiträge',
  'Contributions borne by the employer',
);
const EMPLOYEE_RATE = wording('Beitragssatz des Dienstnehmers', 'Employee’s rate');
const PART = wording('Beitragsteil', 'Part of the contribution');
const UNLIMITED = wording(
  'Dienstnehmeranteil vor der Begrenzung',
  'Employee’s share before the limit',
);
const LEVIES = wording('Umlagen', 'Levies');
const CASH_PAY = wording('Geldbezüge', 'Cash pay');
const MOST = wording('Höchstbetrag des Dienstnehmers', 'Most that the employee bears');

/** `lines` are those on which the employee bears contributions. */
export function employeeShare(
  label: Wording,
  lines: readonly SettledLine[],
  components: Components,
  context: Context,
): EmployeeShare {
  const { insurance, levies, reliefs } = components;
  const full = chargeOf(label, [insurance, ...levies, ...reliefs], context);
  const most = mostOnCashPay(lines, levies, context);
  if (!most?.value.lessThan(full.value)) return { employee: full, shifted: nothing(SHIFTED) };

  const employee = least(label, named(UNLIMITED, full), most);
  return { employee, shifted: difference(SHIFTED, cite(full, UNLIMITED), cite(employee)) };
}

/** Rounded once for each base, or for each component where the company has chosen that. */
export function chargeOf(
  label: Wording,
  components: readonly Component[],
  { options }: Context,
): Figure {
  const charged = components.filter(({ rate }) => !rate.value.isZero());
  if (options.svRounding === 'per-component')
    return sum(
      label,
      charged.map(({ base, rate }) => charge(rate.label, base, rate)),
    );

  const parts = Array.from(Map.groupBy(charged, ({ base }) => base).entries(), ([base, alike]) =>
    charge(
      PART,
      base,
      sum(
        EMPLOYEE_RATE,
        alike.map(({ rate }) => rate),
      ),
    ),
  );
  const [first, second] = parts;
  return first && !second ? named(label, first) : sum(label, parts);
}

/** Only pay that is not cash can push the contributions past it. */
function mostOnCashPay(
  lines: readonly SettledLine[],
  levies: readonly Component[],
  context: Context,
): Figure | undefined {
  const cash = [
    ...linesWith(lines, { payment: 'cash' }),
    ...linesWith(lines, { payment: 'deduction' }),
  ];
  if (cash.length === lines.length) return undefined;
  const limit = context.law.figure(CASH_PAY_LIMIT, 'percent');
  return sum(MOST, [
    charge(INSURANCE, notBelowZero(payOf(CASH_PAY, cash)), limit),
    ...nonZero(chargeOf(LEVIES, levies, context)),
  ]);
}
