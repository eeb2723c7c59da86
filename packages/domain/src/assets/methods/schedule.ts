import type { Figure } from '../../explanation/index.ts';
import { wording } from '../../wording/index.ts';
import type { YearRules } from '../year/share.ts';

/** What a method contributes to a plan. Shares of a year, floors and rounding are not its concern. */
export interface Schedule {
  /** In months. */
  readonly life: Figure;
  /** Unrounded, for a full year. `age` counts the fiscal years that have depreciated before. */
  readonly annual: (age: number, bookValue: Figure, cost: Figure) => Figure;
  /** What the amount follows after a movement: the remaining life, the book value or the cost. */
  readonly base: 'life' | 'value' | 'cost';
  /** The user has typed the annual amount. */
  readonly isStated?: boolean;
  readonly switchesToLinear?: boolean;
  /** Factors by which the first years use up value and life faster. */
  readonly acceleration?: readonly Figure[];
  /** Where the method leaves no choice of rule. */
  readonly rules?: Partial<YearRules>;
}

export const ANNUAL_AMOUNT = wording('Jahres-AfA', 'Annual depreciation');
export const CHOSEN_RATE = wording('AfA-Satz', 'Depreciation rate');
