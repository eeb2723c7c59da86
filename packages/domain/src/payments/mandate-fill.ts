// Fills many mandates at once, as when a company starts to collect by direct debit.

import type { CalendarDate } from '../calendar/index.ts';
import type { Scheme } from './mandates.ts';

interface Fillable {
  readonly partner: string;
  readonly mandateId: string | null;
  readonly scheme: Scheme;
  readonly signedOn: CalendarDate | null;
  readonly lastUsedOn: CalendarDate | null;
}

export interface MandateFill {
  /** Missing IDs become the partner's number and a running number. */
  readonly makeIds: boolean;
  /** The dates go only where there is none, the scheme everywhere. */
  readonly signedOn: CalendarDate | null;
  readonly lastUsedOn: CalendarDate | null;
  readonly scheme: Scheme | null;
}

export function fillMandates<Row extends Fillable>(
  rows: readonly Row[],
  fill: MandateFill,
  idsInUse: readonly string[],
): Row[] {
  const taken = new Set(idsInUse.map((id) => id.toUpperCase()));
  function nextId(partner: string, serial = 1): string {
    const id = `${partner}-${serial}`;
    if (taken.has(id)) return nextId(partner, serial + 1);
    taken.add(id);
    return id;
  }
  return rows.map((row) => ({
    ...row,
    mandateId: row.mandateId ?? (fill.makeIds ? nextId(row.partner) : null),
    signedOn: row.signedOn ?? fill.signedOn,
    lastUsedOn: row.lastUsedOn ?? fill.lastUsedOn,
    scheme: fill.scheme ?? row.scheme,
  }));
}
