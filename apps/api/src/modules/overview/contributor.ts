import type { Link, Right } from '@kontor/contracts/endpoint';
import type { CalendarDate, Month } from '@kontor/domain/calendar';
import type { Money } from '@kontor/domain/money';
import type { Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';

export interface Figure {
  readonly key: string;
  readonly label: Wording;
  readonly amount: Money;
  readonly link: Link;
}

export interface Step {
  readonly key: string;
  readonly title: Wording;
  readonly detail: Wording;
  readonly state: 'open' | 'waiting' | 'done';
  readonly dueDate?: CalendarDate | undefined;
  readonly link: Link;
}

export interface MonthResult {
  readonly month: Month;
  readonly revenue: Money;
  readonly expenses: Money;
}

type Source<Item> = (context: Context, month: Month) => Promise<Item[]>;

/** One subject's part of the home screen. It is not even asked for a user who lacks its right. */
export interface Contributor {
  readonly right: Right;
  /** It has nothing to say before the company's first voucher. */
  readonly needsVouchers?: true;
  readonly figures?: Source<Figure>;
  readonly results?: Source<MonthResult>;
  readonly steps?: Source<Step>;
}

export function screenLink(path: string): Link {
  return { target: 'screen', key: path };
}
