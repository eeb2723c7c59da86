import { Money } from '@kontor/domain/money';
import { settleMonth, WAGE_TYPES } from '@kontor/domain/payroll';
import { hasReference } from '@kontor/domain/testing';
import { describe, expect, test } from 'vitest';
import { ACCOUNT, FRAME, PERSON, referencesFrom, sample } from '../examples.ts';
import {
  mbgmPackage,
  mbgmRecords,
  readElda,
  revise,
  writeDataSet,
  type Mbgm,
  type MbgmBlock,
  type Values,
} from '../index.ts';
import { MBGM } from './layouts.ts';

const HEAD = { SART: 'PS', ...ACCOUNT, JAGB: 'N', BZRM: '2026-10' };

function write(number: number, head: Values, records: readonly Values[]) {
  return writeDataSet(MBGM, { ...FRAME, number }, mbgmPackage({ ...HEAD, ...head }, records));
}

function settled(group: 'salaried' | 'salaried-apprentice', pay: string, special = '0'): Mbgm {
  const entryDate = '2025-01-01';
  const severanceFundFrom = group === 'salaried' ? entryDate : null;
  const { tariffBlocks } = settleMonth({
    month: '2026-10',
    employment: {
      group,
      birthDate: '1990-01-01',
      entryDate,
      severanceFundFrom,
      state: 'Steiermark',
    },
    lines: [
      { wageType: WAGE_TYPES.salary, amount: Money.of(pay) },
      { wageType: WAGE_TYPES.christmasPay, amount: Money.of(special) },
    ],
  });
  return { duration: 'regular', blocks: tariffBlocks };
}

/** `AB 1000: T01 39.6, A03 -3` is a base with its positions and their rates. */
function block(group: string, firstDay: number, ...written: string[]): MbgmBlock {
  const bases = written.map((each) => {
    const [type = '', amount = '', ...rates] = each.split(/:? |, /);
    const positions = rates.flatMap((position, at) => {
      const percent = rates[at + 1] ?? '';
      return at % 2
        ? []
        : { type: position, percent, amount: Money.of(amount).percent(percent).toString() };
    });
    return { type, amount, positions };
  });
  return { group, supplements: [], firstDay, lastDay: firstDay, compensation: false, bases };
}

const regular = (...blocks: MbgmBlock[]): Mbgm => ({ duration: 'regular', blocks });
const first = (mbgm: Mbgm, next: () => string, person = PERSON) =>
  revise(null, mbgmRecords(person, mbgm), next).records;

describe.skipIf(!hasReference)('the reference files, byte for byte', () => {
  test('two settlements give the regular report', () => {
    const next = referencesFrom('MB');
    const maria = { VSNR: '4563150692', FANA: 'Muster', VONA: 'Maria' };
    const records = [
      ...first(settled('salaried', '3000'), next),
      ...first(settled('salaried-apprentice', '950', '950'), next, maria),
    ];
    expect(write(2, { REFP: 'PK-0001' }, records).toString('latin1')).toBe(sample('mb-regular'));
  });

  test('a changed settlement gives the cancellation and the new report', () => {
    const sent = first(settled('salaried', '3000'), referencesFrom('MB'));
    const { records } = revise(
      sent,
      mbgmRecords(PERSON, settled('salaried', '2800')),
      referencesFrom('MB', 3),
    );
    expect(write(3, { REFP: 'PK-0002' }, records).toString('latin1')).toBe(
      sample('mb-storno-and-new'),
    );
  });

  test('one person in three kinds of employment has three reports', () => {
    const next = referencesFrom('MB', 5);
    const reports: Mbgm[] = [
      { duration: 'casual', blocks: [block('B010', 2, 'AB 100: T01 1.3')] },
      {
        duration: 'short',
        blocks: [{ ...block('B030', 5, 'AB 333.33: T01 1.3', 'BV 333.33: V01 1.53'), lastDay: 10 }],
      },
      regular(block('B002', 25, 'AB 400: T01 39.6, A03 -3', 'BV 400: V01 1.53')),
    ];
    const records = reports.flatMap((each) => first(each, next));
    expect(write(4, { REFP: 'PK-0003' }, records).toString('latin1')).toBe(
      sample('mb-three-employment-kinds'),
    );
  });

  test('where the insurer assesses, only the bases are stated', () => {
    const mbgm = {
      ...regular({ ...block('B001', 1, 'AB 2000: T01 39.6'), supplements: ['E01'] }),
      assessed: true,
    };
    const records = first(mbgm, referencesFrom('MB', 8));
    expect(write(5, { SART: 'PV', REFP: 'PK-0004' }, records).toString('latin1')).toBe(
      sample('mb-vorschreibung'),
    );
  });
});

test.each<[string, Mbgm, string, string]>([
  ['a worker', regular(block('B001', 1, 'AB 2000: T01 39.6')), 'G1 T1 BS V1', '792.00'],
  [
    'low income',
    regular(block('B001', 1, 'AB 1000: T01 39.6, A03 -3')),
    'G1 T1 BS V1 V1',
    '366.00',
  ],
  [
    'over 63',
    regular(block('B001', 1, 'AB 2500: T01 39.6, A09 -1.3, A10 -6.35', 'BV 2500: V01 1.53')),
    'G1 T1 BS V1 V1 V1 BS V1',
    '837.00',
  ],
  [
    'an apprentice who becomes a worker',
    regular(
      block('B045', 1, 'AB 500: T01 28.55, A04 -1.2', 'BV 500: V01 1.53'),
      block('B001', 15, 'AB 700: T01 39.6, A03 -3', 'BV 700: V01 1.53'),
    ),
    'G1 T1 BS V1 V1 BS V1 T1 BS V1 V1 BS V1',
    '411.31',
  ],
  [
    'two casual days',
    {
      duration: 'casual',
      blocks: [
        block('B010', 1, 'AB 162: T01 1.3', 'SO 300: Z01 16.4'),
        block('B010', 2, 'AB 100: T01 1.3', 'SO 100: Z01 16.4', 'BV 100: V01 1.53'),
      ],
    },
    'G3 T2 BS V1 BS V1 T2 BS V1 BS V1 BS V1',
    '70.54',
  ],
  [
    'under a month',
    { duration: 'short', blocks: [{ ...block('B010', 3, 'AB 400: T01 1.3'), lastDay: 25 }] },
    'G5 T3 BS V1',
    '5.20',
  ],
  ['a freelancer without an invoice', regular(block('B053', 1)), 'G1 T4', '0.00'],
  [
    'partial retirement',
    regular(block('B002', 1, 'AB 1500: T01 39.6', 'AZ 1125: A01 -1', 'BV 1500: V01 1.53')),
    'G1 T1 BS V1 BS V1 BS V1',
    '605.70',
  ],
  [
    'unpaid leave',
    regular(
      block('B001', 1, 'UU 650: T03 38.1, A01 -1', 'AB 820: T01 39.6, A01 -1', 'BV 820: V01 1.53'),
    ),
    'G1 T1 BS V1 V1 BS V1 V1 BS V1',
    '570.22',
  ],
  [
    'sick pay',
    regular(block('B002', 1, 'AB 2046.57: T01 39.6', 'BV 2251.23: V01 1.53')),
    'G1 T1 BS V1 BS V1',
    '844.88',
  ],
])('the official example of %s', (_, mbgm, sequence, total) => {
  const read = readElda(write(1, { REFP: 'P' }, first(mbgm, referencesFrom('MB')))).map(
    ({ values }) => values,
  );
  expect(read.map(({ SART }) => SART).join(' ')).toBe(`00 PS ${sequence} PE 99`);
  expect([read[1]?.GSUM, read[2]?.VSUM]).toEqual([total, total]);
});

test('the official example of a cancellation', () => {
  const next = referencesFrom('MB');
  const { records } = revise(
    first(regular(block('B001', 1, 'AB 2000: T01 39.6')), next),
    null,
    next,
  );
  expect(
    readElda(write(1, { REFP: 'P' }, records))
      .map(({ values }) => values)
      .slice(1, 3),
  ).toMatchObject([
    { GSUM: '-792.00', ANZM: '1' },
    { SART: 'R1', REFU: 'MB-0001', VSUM: '792.00' },
  ]);
});

test.each([
  ['regular', ['G2']],
  ['casual', ['R4', 'G4']],
] as const)('an assessed report of %s work is corrected by %j', (duration, types) => {
  const next = referencesFrom('MB');
  const mbgm = (pay: string): Mbgm => ({
    duration,
    assessed: true,
    blocks: [block('B010', 1, `AB ${pay}: T01 1.3`)],
  });
  const { records } = revise(first(mbgm('100'), next), mbgmRecords(PERSON, mbgm('120')), next);
  expect(records.filter(({ REFW }) => REFW).map(({ SART }) => SART)).toEqual(types);
});

test('a new name, or an SV number that arrives later, corrects nothing', () => {
  const mbgm = settled('salaried', '3000');
  const sent = first(mbgm, referencesFrom('MB'), { ...PERSON, VSNR: '', FANA: 'Ledig' });
  expect(revise(sent, mbgmRecords(PERSON, mbgm), referencesFrom('X')).records).toEqual([]);
});
