// When a standing wage type or the value of a constant applies.

import { monthNumberOf, type Month } from '../../calendar/index.ts';

export interface Validity {
  readonly from: Month | null;
  readonly to: Month | null;
  /** Only in this month of each year. */
  readonly onlyIn?: number | null;
}

export function isValidIn({ from, to, onlyIn }: Validity, month: Month): boolean {
  return (
    (from ?? month) <= month &&
    month <= (to ?? month) &&
    (onlyIn == null || onlyIn === monthNumberOf(month))
  );
}

export function overlap(first: Validity, second: Validity): boolean {
  const startsInTime = ({ from }: Validity, { to }: Validity): boolean =>
    from === null || to === null || from <= to;
  const monthsDiffer =
    first.onlyIn != null && second.onlyIn != null && first.onlyIn !== second.onlyIn;
  return startsInTime(first, second) && startsInTime(second, first) && !monthsDiffer;
}
