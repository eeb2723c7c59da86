// What the monthly report (mBGM) says of one employment: bases, each with its positions.

import type { Month } from '../../calendar/index.ts';
import { amountOf, cite, type Figure } from '../../explanation/index.ts';
import { Money } from '../../money/index.ts';
import { inEachLanguage } from '../../wording/index.ts';
import { charge } from '../figures.ts';
import type { Duration } from '../settlement/input.ts';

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

export interface BlockHead {
  /** Later than the settlement's month where compensation reaches that far. */
  readonly month: Month;
  readonly duration: Duration;
  readonly group: string;
  readonly supplements: readonly string[];
  readonly firstDay: number;
  readonly lastDay: number;
  /** It holds notice or leave compensation. */
  readonly compensation: boolean;
}

export interface TariffBlock extends BlockHead {
  readonly bases: readonly TariffBase[];
  /** All that is owed to the insurer, the severance fund included. */
  readonly total: string;
}

export interface ReportedBase {
  readonly type: string;
  readonly base: Figure;
  readonly rates: readonly { readonly position: string; readonly total: Figure }[];
}

export interface ReportedPosition {
  readonly type: string;
  readonly rate: Figure;
  readonly amount: Figure;
}

/** Each position is rounded by itself. */
export function positionOn(base: Figure, type: string, rate: Figure): ReportedPosition {
  const label = inEachLanguage((language) => `${base.label[language]}, Position ${type}`);
  return { type, rate, amount: charge(label, cite(base), rate) };
}

export function positionsOf({ base, rates }: ReportedBase): ReportedPosition[] {
  return rates.map(({ position, total }) => positionOn(base, position, total));
}

export function toTariffPosition({ type, rate, amount }: ReportedPosition): TariffPosition {
  return { type, percent: rate.value.toFixed(), amount: amountOf(amount).toString() };
}

/** A base of zero is not reported. */
export function tariffBlock(head: BlockHead, reported: readonly ReportedBase[]): TariffBlock {
  const bases = reported
    .filter(({ base }) => !base.value.isZero())
    .map((each) => ({
      type: each.type,
      amount: amountOf(each.base).toString(),
      positions: positionsOf(each).map(toTariffPosition),
    }));
  return { ...head, bases, total: totalOfBases(bases).toString() };
}

export function totalOfBases(bases: readonly TariffBase[]): Money {
  return Money.sum(bases.flatMap((base) => base.positions.map(({ amount }) => Money.of(amount))));
}
