// What happens to an asset after its acquisition, as one book sees it.

import type { CalendarDate } from '../calendar/index.ts';
import type { Money } from '../money/index.ts';

export const MOVEMENT_KINDS = [
  'addition',
  'subsequent-cost',
  'grant',
  'transfer-in',
  'transfer-out',
  'partial-disposal',
  'disposal',
  'manual',
  'adjustment',
  'unscheduled',
  'reserve-deduction',
  'write-up',
] as const;
export type MovementKind = (typeof MOVEMENT_KINDS)[number];

/** What a line of a plan can stand for. */
export const LINE_KINDS = [
  ...MOVEMENT_KINDS,
  'acquisition',
  'depreciation',
  'disposal-depreciation',
  'special',
] as const;
export type LineKind = (typeof LINE_KINDS)[number];

/** These have an amount for each book. The amount of the others is historical cost. */
export const VALUATIONS: readonly MovementKind[] = [
  'manual',
  'adjustment',
  'unscheduled',
  'reserve-deduction',
  'write-up',
];
export const INFLOWS: readonly MovementKind[] = ['addition', 'subsequent-cost', 'transfer-in'];
export const DISPOSALS: readonly LineKind[] = ['partial-disposal', 'disposal'];

export interface Movement {
  readonly id?: string;
  readonly kind: MovementKind;
  readonly date: CalendarDate;
  readonly amount: Money;
  readonly proceeds?: Money;
  /** Of a partial disposal: replaces the calculated depreciation of the part that leaves. */
  readonly depreciation?: Money;
  /** The depreciation that a transfer brings along. */
  readonly accumulated?: Money;
  /** From when later cost or a transfer counts, if not from its date. */
  readonly start?: CalendarDate | null;
  /** The true date of a disposal that the book shows later. */
  readonly happened?: CalendarDate;
}
