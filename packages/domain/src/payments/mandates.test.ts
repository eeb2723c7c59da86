import { describe, expect, test } from 'vitest';
import { isCreditorId } from '../identifiers/index.ts';
import { amendmentOf, fillMandates, standingOf, type Mandate, type PastDebit } from './index.ts';

const MANDATE = {
  mandateId: 'M-1',
  kind: 'recurring',
  signedOn: '2023-06-01',
  lastUsedOn: null,
  active: true,
} as const;
const DEBIT: PastDebit = {
  ...MANDATE,
  iban: 'AT611904300234573201',
  creditorId: 'DE98ZZZ09999999999',
  creditorName: 'Auer GmbH',
  date: '2024-01-15',
  sequence: 'FRST',
  rejected: false,
};
const REJECTED = { ...DEBIT, rejected: true };

test.each<[string, Partial<Mandate>, PastDebit[], string, object]>([
  ['new', {}, [], '2024-01-15', { state: 'valid', sequence: 'FRST', validUntil: '2026-06-01' }],
  [
    'used',
    {},
    [DEBIT],
    '2027-01-15',
    { state: 'valid', sequence: 'RCUR', validUntil: '2027-01-15' },
  ],
  ['unused for 36 months', {}, [DEBIT], '2027-01-16', { state: 'expired' }],
  ['used elsewhere', { lastUsedOn: '2024-01-15' }, [], '2025-01-01', { sequence: 'RCUR' }],
  ['rejected', {}, [REJECTED], '2025-01-01', { sequence: 'FRST', validUntil: '2027-01-15' }],
  ['one-off', { kind: 'once' }, [], '2025-01-01', { state: 'valid', sequence: 'OOFF' }],
  ['one-off and used', { kind: 'once' }, [DEBIT], '2025-01-01', { state: 'used-up' }],
  ['final', { kind: 'final' }, [DEBIT], '2025-01-01', { state: 'valid', sequence: 'FNAL' }],
  ['ended', {}, [{ ...DEBIT, sequence: 'FNAL' }], '2025-01-01', { state: 'used-up' }],
  [
    'replaced',
    { mandateId: 'M-2', signedOn: '2027-02-01' },
    [DEBIT],
    '2027-03-01',
    { state: 'valid', sequence: 'FRST' },
  ],
  ['signed later', {}, [], '2023-05-31', { state: 'not-yet-valid' }],
  ['unsigned', { signedOn: null }, [], '2025-01-01', { state: 'unsigned' }],
  ['without an ID', { mandateId: null }, [], '2025-01-01', { state: 'no-id' }],
  ['inactive', { active: false }, [], '2025-01-01', { state: 'inactive' }],
])('a mandate that is %s', (_name, change, history, date, standing) => {
  expect(standingOf({ ...MANDATE, ...change }, history, date)).toMatchObject(standing);
});

describe('an amendment', () => {
  const moved = { ...DEBIT, mandateId: 'M-2', iban: 'AT483200000012345864' };

  test('names what the bank last accepted, also after a rejection', () => {
    expect(amendmentOf(moved, [DEBIT, { ...moved, rejected: true }])).toEqual({
      mandateId: 'M-1',
      accountChanged: true,
    });
  });

  test('is not needed for a first debit, or once it is known', () => {
    expect(amendmentOf(moved, [])).toBeNull();
    expect(amendmentOf(moved, [DEBIT, moved])).toBeNull();
  });
});

test('filling leaves IDs and dates that are there, and sets the scheme everywhere', () => {
  const blank = {
    partner: '200001',
    mandateId: null,
    scheme: 'CORE',
    signedOn: null,
    lastUsedOn: null,
  } as const;
  const fill = { makeIds: true, signedOn: '2026-03-01', lastUsedOn: null, scheme: 'B2B' } as const;
  expect(fillMandates([{ ...blank, ...MANDATE }, blank, blank], fill, ['200001-1'])).toMatchObject([
    { mandateId: 'M-1', signedOn: '2023-06-01', scheme: 'B2B' },
    { mandateId: '200001-2', signedOn: '2026-03-01', scheme: 'B2B' },
    { mandateId: '200001-3' },
  ]);
});

test.each([
  ['DE98ZZZ09999999999', true],
  ['DE98ABC09999999999', true],
  ['DE97ZZZ09999999999', false],
  ['DE98ZZZ9999999999', false],
])('the creditor identifier %s is valid: %s', (identifier, isValid) => {
  expect(isCreditorId(identifier)).toBe(isValid);
});
