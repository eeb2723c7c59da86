// What keeps a run from taking an item, and where to mend it.

import type { Link } from '@kontor/contracts/endpoint';
import type { CalendarDate } from '@kontor/domain/calendar';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { standingOf, type Direction, type MandateState } from '@kontor/domain/payments';
import { wording, type Wording } from '@kontor/domain/wording';
import { partnerFault } from '@kontor/formats/sepa';
import type { StoredItem } from '#modules/ledger';
import { holderOf, linkToAccount, type KnownAccount } from '../accounts/accounts.ts';

export interface Obstacle {
  readonly error: KontorError;
  readonly link: Link;
}

const ibanMissing = defineError('payee-iban-missing', (name: string) => ({
  de: `Die IBAN fehlt. Tragen Sie sie bei ${name} ein.`,
  en: `The IBAN is missing. Enter it for ${name}.`,
}));

const accountInactive = defineError('partner-bank-account-inactive', (name: string) => ({
  de: `Die Bankverbindung ist inaktiv. Klären Sie sie mit ${name}.`,
  en: `The bank account is inactive. Check it with ${name}.`,
}));

const MANDATE_FAULTS: Record<Exclude<MandateState, 'valid' | 'inactive'>, Wording> = {
  none: wording('Das Mandat fehlt. Erfassen Sie es', 'There is no mandate. Enter it'),
  'no-id': wording(
    'Die Mandatsreferenz fehlt. Ergänzen Sie sie',
    'The mandate ID is missing. Add it',
  ),
  unsigned: wording(
    'Das Datum der Unterschrift fehlt. Ergänzen Sie es',
    'The date of signature is missing. Add it',
  ),
  'not-yet-valid': wording(
    'Das Mandat gilt noch nicht. Prüfen Sie sein Datum',
    'The mandate is not valid yet. Check its date',
  ),
  'used-up': wording(
    'Das Mandat ist beendet. Erfassen Sie ein neues',
    'The mandate has ended. Enter a new one',
  ),
  expired: wording(
    'Das Mandat ist nach 36 Monaten verfallen. Erfassen Sie ein neues',
    'The mandate has lapsed after 36 months. Enter a new one',
  ),
};

const mandateInvalid = defineError('mandate-invalid', (p: { fault: Wording; name: string }) => ({
  de: `${p.fault.de} für ${p.name}.`,
  en: `${p.fault.en} for ${p.name}.`,
}));

const notInEuros = defineError('item-not-in-euros', (p: { number: string; currency: string }) => ({
  de: `${p.number} lautet auf ${p.currency}. SEPA kennt nur Euro; zahlen Sie per Auslandsüberweisung.`,
  en: `${p.number} is in ${p.currency}. SEPA knows only euros; use an international transfer.`,
}));

const itemBlocked = defineError('item-blocked', ({ number }: StoredItem) => ({
  de: `Zahlsperre. Heben Sie sie auf, wenn ${number} in den Lauf soll.`,
  en: `Blocked. Lift the block if ${number} belongs in the run.`,
}));

export function accountObstacle(
  account: KnownAccount,
  { direction, executionDate }: { direction: Direction; executionDate: CalendarDate },
): Obstacle | undefined {
  const { partnerName: name } = account;
  const link = linkToAccount(account);
  const ofDetails = account.isMain ? { target: 'partner', key: account.partnerId } : link;
  if (!account.iban) return { error: ibanMissing(name), link: ofDetails };
  const { state } = standingOf(account, account.history, executionDate);
  if (state === 'inactive') return { error: accountInactive(name), link };
  const fault = partnerFault(holderOf(account), direction);
  if (fault) return { error: fault.unplaced(), link: ofDetails };
  if (direction === 'transfer' || state === 'valid') return undefined;
  return { error: mandateInvalid({ fault: MANDATE_FAULTS[state], name }), link };
}

export function itemObstacle(
  item: StoredItem,
  { currency, blocked }: { currency: string | undefined; blocked: boolean },
): Obstacle | undefined {
  const link = { target: 'voucher', key: item.voucherId };
  if (currency) return { error: notInEuros({ number: item.number, currency }), link };
  if (blocked) return { error: itemBlocked(item), link: { target: 'open-item', key: item.id } };
  return undefined;
}
