// In which months a report shows revenue or an expense. Nothing here changes the books.

import type { Month } from '../../calendar/index.ts';
import { Money } from '../../money/index.ts';
import { spreadOverMonths } from '../assignment.ts';

export interface Attribution {
  readonly basis: 'posting' | 'service';
  /** An amount with months to be spread over is shown in those, whatever the basis. */
  readonly spread: boolean;
}

export interface Timed {
  readonly amount: Money;
  readonly postingMonth: Month;
  readonly serviceMonth: Month | null;
  readonly spreadFrom: Month | null;
  readonly spreadTo: Month | null;
}

export function attribute(entry: Timed, { basis, spread }: Attribution): Map<Month, Money> {
  const { amount, postingMonth, serviceMonth, spreadFrom: from, spreadTo: to } = entry;
  if (spread && from && to) return spreadOverMonths(amount, { from, to });
  return new Map([[basis === 'service' ? (serviceMonth ?? postingMonth) : postingMonth, amount]]);
}

export function amountWithin(
  entry: Timed,
  selection: Attribution & { from: Month; to: Month },
): Money {
  const shares = [...attribute(entry, selection)];
  const within = shares.filter(([month]) => selection.from <= month && month <= selection.to);
  return Money.sum(within.map(([, share]) => share));
}
