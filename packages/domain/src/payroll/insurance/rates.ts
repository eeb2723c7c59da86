// The rates on one kind of pay: the employee's, and both sides' together as the mBGM lists them.

import { sum, type Figure } from '../../explanation/index.ts';
import type { LawValue } from '../../law/index.ts';
import {
  ACCIDENT,
  CHAMBER,
  HEALTH,
  HOUSING,
  HOUSING_SUPPLEMENT,
  INSOLVENCY,
  PENSION,
  UNEMPLOYMENT,
  type Branch,
  type Cover,
  type PayrollLaw,
  type Shares,
} from '../../law/payroll/index.ts';
import { decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { cellOf } from '../figures.ts';
import type { Context } from '../settlement/context.ts';

export type PayKind = 'regular' | 'special';

export interface Rate {
  readonly employee: Figure;
  /** Employee and employer together. */
  readonly total: Figure;
}

/** A rate with its own position in the mBGM. That of a relief is negative. */
export interface PositionRate extends Rate {
  readonly position: string;
}

export interface StandardRates {
  readonly insurance: readonly Rate[];
  /** The employee's rates that the limit on cash pay does not cover. */
  readonly levies: readonly Figure[];
  readonly positions: readonly Omit<PositionRate, 'employee'>[];
}

const GROUP_RATE = wording('Beitragssatz der Tarifgruppe', 'Rate of the tariff group');

export function standardRates(kind: PayKind, cover: Cover, context: Context): StandardRates {
  const rateOf = (branch: Branch): Rate => branchRate(branch, cover, context.law);
  const insurance = [HEALTH, PENSION, ACCIDENT, UNEMPLOYMENT, INSOLVENCY].map(rateOf);
  if (kind === 'special') {
    return { insurance, levies: [], positions: [groupPosition('T02', insurance)] };
  }

  const [chamber, housing] = [rateOf(CHAMBER), rateOf(HOUSING)];
  const group = groupPosition('T01', [...insurance, chamber, housing]);
  const supplement = housing.total.value.isZero() ? undefined : housingSupplement(context);
  if (!supplement) {
    return { insurance, levies: [chamber.employee, housing.employee], positions: [group] };
  }
  return {
    insurance,
    levies: [chamber.employee, sum(HOUSING.label, [housing.employee, supplement.employee])],
    positions: [group, { position: 'Z14', total: supplement.total }],
  };
}

export function branchRate(branch: Branch, cover: Cover, law: PayrollLaw): Rate {
  const table = law.get(branch);
  return toRate(table, table.value[cover] ?? { employee: '0', employer: '0' });
}

function housingSupplement({ employment, law }: Context): Rate | undefined {
  const table = law.get(HOUSING_SUPPLEMENT);
  const shares = table.value[employment.state];
  return shares && toRate(table, shares);
}

function toRate(table: LawValue<unknown>, { employee, employer }: Shares): Rate {
  return {
    employee: cellOf(table, employee, 'percent'),
    total: cellOf(table, decimal(employee).plus(employer), 'percent'),
  };
}

function groupPosition(position: string, rates: readonly Rate[]): Omit<PositionRate, 'employee'> {
  const totals = rates.map((rate) => rate.total).filter((total) => !total.value.isZero());
  return { position, total: sum(GROUP_RATE, totals) };
}
