// What carries over from one entry to the next.

import { nextNumber } from '@kontor/domain/ledger';
import { BLANK_DRAFT, type Draft, type Field } from './draft.ts';

export const STICKY_FIELDS = ['contraAccount', 'number', 'date'] as const;

export interface Series {
  /** These stay filled in, and Enter passes over them. */
  readonly sticky: readonly Field[];
  readonly autoNumber: boolean;
}

export const NO_SERIES: Series = { sticky: [], autoNumber: false };

/** Type, dates and period always stay, and so does the bank of a payment. */
export function following(
  posted: Draft,
  { sticky, autoNumber }: Series,
  keepsContra: boolean,
): Draft {
  const kept: Field[] = [
    'type',
    'date',
    'postingDate',
    'yearEnd',
    ...sticky,
    ...(keepsContra ? ['contraAccount' as const] : []),
  ];
  return {
    ...BLANK_DRAFT,
    ...Object.fromEntries(kept.map((field) => [field, posted[field]])),
    ...(autoNumber && { number: nextNumber(posted.number) }),
  };
}

export function isSkipped(field: Field, { sticky, autoNumber }: Series): boolean {
  return sticky.includes(field) || (field === 'number' && autoNumber);
}
