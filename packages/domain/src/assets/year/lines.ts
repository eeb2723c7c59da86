// A year of a plan is its opening values and the lines that change them.

import type { CalendarDate, FiscalYear, Month } from '../../calendar/index.ts';
import type { Figure } from '../../explanation/index.ts';
import type { Money } from '../../money/index.ts';
import type { LineKind } from '../movements.ts';

export type { LineKind };

/** A part of a line's amount, and the months over which it falls due. */
export interface Accrual<Amount = Money> {
  readonly amount: Amount;
  readonly from: Month;
  readonly months: number;
}

export interface PlanLine {
  readonly kind: LineKind;
  readonly date: CalendarDate;
  readonly movementId?: string | undefined;
  /** Explains the change of the book value, without its sign. */
  readonly figure: Figure;
  readonly costChange: Money;
  readonly valueChange: Money;
  readonly proceeds?: Money | undefined;
  /** Only of what a run posts as depreciation. */
  readonly accruals?: readonly Accrual[] | undefined;
}

export interface PlanYear {
  readonly fiscalYear: FiscalYear;
  readonly openingCost: Money;
  readonly closingCost: Money;
  /** Zero in the year of acquisition. */
  readonly openingValue: Figure;
  readonly lines: readonly PlanLine[];
  /** Planned or manual, with that of parts that left. */
  readonly depreciation: Figure;
  readonly specialDepreciation: Figure;
  /** The book value that leaves with disposals. */
  readonly disposedValue: Figure;
  readonly closingValue: Figure;
  /** For a full year, whatever share of it this one takes. */
  readonly annual: Figure;
  /** In months, at the end of the year. */
  readonly remainingLife: Figure;
}

export const ORDINARY: readonly LineKind[] = [
  'depreciation',
  'disposal-depreciation',
  'manual',
  'adjustment',
];
