// For tests: the sender of the reference files, and one of their people.

import { readReference } from '@kontor/domain/testing';
import { carrierOf, type Frame } from './frame.ts';
import type { NextReference } from './revisions.ts';

export const FRAME: Frame = {
  serialNumber: '123456',
  carrier: carrierOf('Steiermark'),
  test: true,
  number: 1,
  date: '2026-12-01',
  time: '09:30:00',
  replyVersion: '3.0',
  vendor: {
    name: 'Muster Software GmbH',
    country: 'A',
    postcode: '1010',
    town: 'Wien',
    street: 'Musterstraße 1',
    email: 'software@example.org',
  },
};

export const ACCOUNT = { BKNR: '1234567', DGNA: 'Bäckerei Muster & Söhne' };
export const PERSON = { VSNR: '1237010180', FANA: 'Größl-Müller', VONA: 'Jürgen' };

export function sample(name: string): string {
  return readReference(`formats/at/elda/samples/${name}.dat`).toString('latin1');
}

/** `MB-0001`, `MB-0002` and so on. */
export function referencesFrom(prefix: string, first = 1): NextReference {
  let number = first;
  return () => `${prefix}-${String(number++).padStart(4, '0')}`;
}
