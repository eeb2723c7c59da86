// The rates on one kind of pay: the employee's, and both sides' together as the mBGM lists them.

import { given, sum, type Figure } from '../../explanation/index.ts';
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
import { inEachLanguage, wording } from '../../wording/index.ts';
import { cellOf, nonZero, qualified } from '../figures.ts';
import type { Employment } from '../settlement/input.ts';
import { agreedCoverOf, isFreeContract } from './cover.ts';

export type PayKind = 'regular' | 'special' | 'unpaid-leave';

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
  readonly insurance: readonly Figure[];
  /** The employee's rates that the limit on cash pay does not cover. */
  readonly levies: readonly Figure[];
  readonly positions: readonly Omit<PositionRate, 'employee'>[];
}

/** One person's cover for one kind of pay. */
export interface Liability {
  readonly kind: PayKind;
  readonly cover: Cover;
  readonly employment: Employment;
  readonly law: PayrollLaw;
}

const GROUP_RATE = wording('Beitragssatz der Tarifgruppe', 'Rate of the tariff group');
const POSITIONS = { regular: 'T01', special: 'T02', 'unpaid-leave': 'T03' };
const NO_SHARES = { employee: '0', employer: '0' };

export function standardRates(liability: Liability): StandardRates {
  const { kind } = liability;
  const position = (rates: readonly Rate[]): StandardRates['positions'][number] => ({
    position: POSITIONS[kind],
    total: sum(GROUP_RATE, nonZero(...rates.map((rate) => rate.total))),
  });
  const own = ownGroupRate(liability);
  const branches = own
    ? [own]
    : [HEALTH, PENSION, ACCIDENT, UNEMPLOYMENT, INSOLVENCY].map((branch) =>
        branchRate(branch, liability),
      );
  const insurance = branches.map((rate) => rate.employee);
  if (own || kind !== 'regular') return { insurance, levies: [], positions: [position(branches)] };

  const [chamber, housing] = [branchRate(CHAMBER, liability), branchRate(HOUSING, liability)];
  const group = position([...branches, chamber, housing]);
  const supplement = housingSupplement(liability);
  if (!supplement)
    return { insurance, levies: [chamber.employee, housing.employee], positions: [group] };
  return {
    insurance,
    levies: [chamber.employee, sum(HOUSING.label, [housing.employee, supplement.employee])],
    positions: [group, { position: 'Z14', total: supplement.total }],
  };
}

/** During unpaid leave the employee bears both shares, except that of the insolvency levy. */
export function branchRate(branch: Branch, liability: Liability): Rate {
  const table = liability.law.get(branch);
  const shares = isExempt(branch, liability.employment) ? undefined : table.value[liability.cover];
  const rate = toRate(table, shares ?? NO_SHARES);
  return liability.kind === 'unpaid-leave' && branch !== INSOLVENCY
    ? { ...rate, employee: rate.total }
    : rate;
}

export function housingSupplement(liability: Liability): Rate | undefined {
  if (branchRate(HOUSING, liability).total.value.isZero()) return undefined;
  const table = liability.law.get(HOUSING_SUPPLEMENT);
  const shares = table.value[liability.employment.state];
  return shares && toRate(table, shares);
}

function isExempt(branch: Branch, employment: Employment): boolean | undefined {
  if (branch === CHAMBER)
    return employment.chamberLevyFree || employment.group === 'managing-director';
  if (branch === HOUSING) return employment.housingLevyFree || isFreeContract(employment.group);
  return branch === INSOLVENCY && employment.insolvencyLevyFree;
}

function ownGroupRate({ kind, cover, employment }: Liability): Rate | undefined {
  const { tariffGroup } = employment;
  if (!tariffGroup || cover !== agreedCoverOf(employment)) return undefined;
  const { employee, employer } = tariffGroup[kind === 'regular' ? kind : 'special'];
  const label = qualified(
    GROUP_RATE,
    inEachLanguage(() => tariffGroup.code),
  );
  const total = given(label, decimal(employee).plus(employer), 'percent');
  return { total, employee: kind === 'unpaid-leave' ? total : given(label, employee, 'percent') };
}

function toRate(table: LawValue<unknown>, { employee, employer }: Shares): Rate {
  return {
    employee: cellOf(table, employee, 'percent'),
    total: cellOf(table, decimal(employee).plus(employer), 'percent'),
  };
}
