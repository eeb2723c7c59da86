// What the monthly report (mBGM) says of one employment: bases, each with its positions.

import { dayOf, type CalendarDate } from '../../calendar/index.ts';
import { amountOf, cite, type Figure } from '../../explanation/index.ts';
import { Money } from '../../money/index.ts';
import { inEachLanguage } from '../../wording/index.ts';
import { charge } from '../figures.ts';

export interface TariffPosition {
  readonly type: string;
  /** Employee's and employer's together; negative for a relief. */
  readonly percent: string;
  readonly amount: string;
}

export interface TariffBase {
  readonly type: string;
  readonly amount: string;
  readonly positions: readonly TariffPosition[];
}

export interface TariffBlock {
  readonly group: string;
  readonly firstDay: number;
  readonly bases: readonly TariffBase[];
  /** All that is owed to the insurer, the severance fund included. */
  readonly total: string;
}

export interface Position {
  readonly type: string;
  readonly rate: Figure;
  readonly amount: Figure;
}

/** Each position is rounded by itself. */
export function positionOn(base: Figure, type: string, rate: Figure): Position {
  const label = inEachLanguage((language) => `${base.label[language]}, Position ${type}`);
  return { type, rate, amount: charge(label, cite(base), rate) };
}

export function toTariffPosition({ type, rate, amount }: Position): TariffPosition {
  return { type, percent: rate.value.toFixed(), amount: amountOf(amount).toString() };
}

/** A base of zero is not reported. */
export function tariffBase(
  type: string,
  base: Figure,
  positions: readonly Position[],
): TariffBase[] {
  if (base.value.isZero()) return [];
  return [{ type, amount: amountOf(base).toString(), positions: positions.map(toTariffPosition) }];
}

export function tariffBlock(
  group: string,
  from: CalendarDate,
  bases: readonly TariffBase[],
): TariffBlock {
  return { group, firstDay: dayOf(from), bases, total: totalOfBases(bases).toString() };
}

export function totalOfBases(bases: readonly TariffBase[]): Money {
  return Money.sum(bases.flatMap((base) => base.positions.map(({ amount }) => Money.of(amount))));
}
