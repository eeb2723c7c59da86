// A mandate keeps no state of its own use. Sequence, expiry and amendments follow from the debits
// that were sent under it, so a cancelled or rejected debit needs nothing undone.

import { addMonths, type CalendarDate } from '../calendar/index.ts';

export const SCHEMES = ['CORE', 'B2B'] as const;
export type Scheme = (typeof SCHEMES)[number];

export const MANDATE_KINDS = ['recurring', 'once', 'final'] as const;
export type MandateKind = (typeof MANDATE_KINDS)[number];

export const SEQUENCES = ['FRST', 'RCUR', 'OOFF', 'FNAL'] as const;
export type Sequence = (typeof SEQUENCES)[number];

export const MANDATE_STATES = [
  'valid',
  'none',
  'no-id',
  'unsigned',
  'not-yet-valid',
  'inactive',
  'used-up',
  'expired',
] as const;
export type MandateState = (typeof MANDATE_STATES)[number];

/** EPC016-06: a mandate lapses so long after the last debit presented, a failed one included. */
const MONTHS_VALID = 36;

export interface Mandate {
  readonly mandateId: string | null;
  readonly kind: MandateKind;
  readonly signedOn: CalendarDate | null;
  /** Entered by hand, for a mandate that was in use elsewhere. */
  readonly lastUsedOn: CalendarDate | null;
  readonly active: boolean;
}

/** What the debtor's bank knows a mandate by. */
export interface MandateFacts {
  readonly mandateId: string;
  readonly signedOn: CalendarDate;
  readonly iban: string;
  readonly creditorId: string;
  readonly creditorName: string;
}

export interface PastDebit extends MandateFacts {
  readonly date: CalendarDate;
  readonly sequence: Sequence;
  readonly rejected: boolean;
}

export interface MandateStanding {
  readonly state: MandateState;
  readonly lastUse: CalendarDate | null;
  readonly validUntil: CalendarDate | null;
  /** Of the next debit. */
  readonly sequence: Sequence;
}

/** The former values of what has changed. */
export interface Amendment {
  readonly mandateId?: string | undefined;
  readonly creditorId?: string | undefined;
  readonly creditorName?: string | undefined;
  readonly accountChanged: boolean;
}

/** `history` holds the debits from the mandate's bank account, oldest first. */
export function standingOf(
  mandate: Mandate,
  history: readonly PastDebit[],
  date: CalendarDate,
): MandateStanding {
  const { kind, signedOn, lastUsedOn } = mandate;
  const debits = debitsUnder(mandate, history);
  const accepted = debits.filter(({ rejected }) => !rejected);
  const usedElsewhere = lastUsedOn !== null && lastUsedOn >= (signedOn ?? '') ? [lastUsedOn] : [];
  const lastUse = [...usedElsewhere, ...debits.map((debit) => debit.date)].sort().at(-1) ?? null;
  const start = lastUse ?? signedOn;
  const validUntil = start && addMonths(start, MONTHS_VALID);

  const isInUse = accepted.length + usedElsewhere.length > 0;
  const hasEnded = accepted.some(({ sequence }) => sequence === 'OOFF' || sequence === 'FNAL');
  const isUsedUp = hasEnded || (kind === 'once' && isInUse);
  const sequences = { recurring: isInUse ? 'RCUR' : 'FRST', once: 'OOFF', final: 'FNAL' } as const;
  const state = stateOf(mandate, { isUsedUp, validUntil }, date);
  return { state, lastUse, validUntil, sequence: sequences[kind] };
}

/** What has changed since the last debit that the debtor's bank accepted. */
export function amendmentOf(now: MandateFacts, history: readonly PastDebit[]): Amendment | null {
  const known = debitsUnder(now, history).findLast(({ rejected }) => !rejected);
  if (!known) return null;
  const former = (fact: keyof MandateFacts): string | undefined =>
    known[fact] === now[fact] ? undefined : known[fact];
  const amendment = {
    mandateId: former('mandateId'),
    creditorId: former('creditorId'),
    creditorName: former('creditorName'),
    accountChanged: known.iban !== now.iban,
  };
  return Object.values(amendment).some(Boolean) ? amendment : null;
}

/** A new ID alone amends a mandate. With a new signature too, it is another mandate. */
function debitsUnder(
  { mandateId, signedOn }: Pick<Mandate, 'mandateId' | 'signedOn'>,
  history: readonly PastDebit[],
): PastDebit[] {
  return history.filter((debit) => debit.mandateId === mandateId || debit.signedOn === signedOn);
}

function stateOf(
  { mandateId, signedOn, active }: Mandate,
  use: { isUsedUp: boolean; validUntil: CalendarDate | null },
  date: CalendarDate,
): MandateState {
  if (!active) return 'inactive';
  if (!mandateId) return signedOn ? 'no-id' : 'none';
  if (!signedOn) return 'unsigned';
  if (use.isUsedUp) return 'used-up';
  if (date < signedOn) return 'not-yet-valid';
  return date > (use.validUntil ?? date) ? 'expired' : 'valid';
}
