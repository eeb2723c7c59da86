import type {
  Direction,
  MandateKind,
  MandateState,
  Scheme,
  Sequence,
  Speed,
} from '@kontor/domain/payments';
import { wording, type Wording } from '@kontor/domain/wording';

export const DIRECTION_LABELS: Readonly<Record<Direction, Wording>> = {
  transfer: wording('Überweisung', 'Transfer'),
  debit: wording('Lastschrift', 'Direct debit'),
};

export const SPEED_LABELS: Readonly<Record<Speed, Wording>> = {
  normal: wording('Überweisung', 'Transfer'),
  urgent: wording('Eilüberweisung', 'Urgent transfer'),
  instant: wording('Echtzeitüberweisung', 'Instant transfer'),
};

export const SCHEME_LABELS: Readonly<Record<Scheme, Wording>> = {
  CORE: wording('Basis', 'Core'),
  B2B: wording('Firmen', 'B2B'),
};

export const MANDATE_KIND_LABELS: Readonly<Record<MandateKind, Wording>> = {
  recurring: wording('Wiederkehrend', 'Recurring'),
  once: wording('Einmalig', 'One-off'),
  final: wording('Letztmalig', 'Final'),
};

export const SEQUENCE_LABELS: Readonly<Record<Sequence, Wording>> = {
  FRST: wording('Erstmalig', 'First'),
  RCUR: wording('Folge', 'Recurring'),
  OOFF: wording('Einmalig', 'One-off'),
  FNAL: wording('Letztmalig', 'Final'),
};

export const MANDATE_STATE_LABELS: Readonly<Record<MandateState, Wording>> = {
  valid: wording('Gültig', 'Valid'),
  none: wording('Kein Mandat', 'No mandate'),
  'no-id': wording('Ohne Referenz', 'No ID'),
  unsigned: wording('Unterschrift fehlt', 'Not signed'),
  'not-yet-valid': wording('Noch nicht gültig', 'Not yet valid'),
  inactive: wording('Inaktiv', 'Inactive'),
  'used-up': wording('Beendet', 'Ended'),
  expired: wording('Verfallen', 'Lapsed'),
};
