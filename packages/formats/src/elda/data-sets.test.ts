import { attempt } from '@kontor/domain/errors';
import { hasReference } from '@kontor/domain/testing';
import { describe, expect, test } from 'vitest';
import { ACCOUNT, FRAME, PERSON, referencesFrom, sample } from './examples.ts';
import {
  checkRecord,
  DATA_SETS,
  dataSetOf,
  readElda,
  recordOf,
  revise,
  showFields,
  toEldaName,
  writeDataSet,
  type Values,
} from './index.ts';
import { L16_28, L16_29 } from './l16/layouts.ts';
import { lengthOf } from './records/record.ts';
import { REGISTRATIONS } from './insured/registration-layout.ts';

const ENTRY = {
  SART: 'M3',
  ...ACCOUNT,
  ...PERSON,
  ADAT: '2026-03-02',
  BBER: '02',
  GERF: 'N',
  FRDV: 'N',
  BVAB: '2026-04-02',
  VWAZ: '38.50',
};
const EXIT = {
  SART: 'M4',
  ...ACCOUNT,
  ...PERSON,
  GERF: 'J',
  AGRD: '03',
  EBSV: '2026-10-31',
  ADAT: '2026-10-31',
  BVEN: '2026-10-31',
};
const STATEMENT = {
  SART: 'L1',
  FSART: 'L',
  DTUE: '2027-02-01',
  REFN: '1',
  ARTL: '01',
  BELZ: '01-01',
  ENLZ: '12-31',
  JALZ: '2026',
  SOZS: '3',
  AVLN: '1237',
  AGBD: '010180',
  ANAM: 'Gruber Anna',
  AADR: 'Weg 1',
  ALKZ: 'A',
  APLZ: '4600',
  GESW: 'J',
  VOLL: 'J',
  STNRA: '269135729',
  B210: '42000.00',
  B220: '6000.00',
  BIEB: '7529.40',
  B225: '1024.20',
  B230: '6505.20',
  B245: '29494.80',
  BIEL: '3667.18',
  B260: '3667.18',
};

const written = (values: Values) =>
  writeDataSet(REGISTRATIONS, FRAME, [{ ...ENTRY, REFW: '1', ...values }]);
const faultsOf = (kind: typeof L16_28, values: Values) =>
  checkRecord(recordOf(kind, values)).map(({ field, rule, holdsBack }) => [field, rule, holdsBack]);

describe.skipIf(!hasReference)('the reference files', () => {
  test.each([
    'vr-all-record-types',
    'mb-regular',
    'mb-storno-and-new',
    'mb-three-employment-kinds',
    'mb-vorschreibung',
  ])('%s breaks no rule, and its values give it back byte for byte', (name) => {
    const records = readElda(Buffer.from(sample(name), 'latin1'));
    expect(records.flatMap(checkRecord)).toEqual([]);
    const [header, ...body] = records.slice(0, -1).map(({ values }) => values);
    const kind = dataSetOf({ dataSet: name.startsWith('vr') ? 'VR' : 'MB', carrier: '' });
    expect(
      writeDataSet(kind, { ...FRAME, number: Number(header?.DTNR) }, body).toString('latin1'),
    ).toBe(sample(name));
  });

  test('an employment that is corrected and then taken back gives every record type', () => {
    const next = referencesFrom('VR');
    const entry = revise(null, [ENTRY], next);
    const moved = revise(
      entry.standing,
      [{ ...ENTRY, ADAT: '2026-03-03', BVAB: '2026-04-03' }],
      next,
    );
    const change = revise(
      null,
      [{ SART: 'M6', ...ACCOUNT, ...PERSON, ADAT: '2026-06-01', BBER: '02', GERF: 'J', FRDV: 'N' }],
      next,
    );
    const exit = revise(
      null,
      [{ ...EXIT, UEAB: '2026-11-01', UEBI: '2026-11-07', ADAT: '2026-11-07', BVEN: '2026-11-07' }],
      next,
    );
    const shortened = revise(exit.standing, [EXIT], next);
    const steps = [
      entry,
      moved,
      change,
      exit,
      shortened,
      revise(shortened.standing, null, next),
      revise(moved.standing, null, next),
    ];
    expect(
      writeDataSet(
        REGISTRATIONS,
        FRAME,
        steps.flatMap(({ records }) => records),
      ).toString('latin1'),
    ).toBe(sample('vr-all-record-types'));
  });
});

test('every record has its published length', () => {
  expect(
    DATA_SETS.map(({ code, layouts }) => `${code} ${layouts.map(lengthOf).join(' ')}`),
  ).toEqual([
    'VS 688',
    'AV 416',
    'SM 800',
    'FH 850',
    'VR 772',
    'MB 305 326 42 41 44 33 42',
    'LF 1100 3500',
    'LF 1100 3500',
  ]);
});

test('the fields of the L16 stand at their published positions', () => {
  const positions = (kind: typeof L16_28) =>
    Object.fromEntries(
      showFields(recordOf(kind, STATEMENT), 'en').map(({ name, position }) => [name, position]),
    );
  const shared = {
    REFN: 66,
    B210: 297,
    B245: 451,
    BFB2: 527,
    STNRA: 639,
    KORR: 656,
    BPEND: 756,
    FABO: 809,
    GEBD: 924,
    BSBKFZ: 1050,
    AGLAG: 1184,
    KFAM1: 1501,
    KEHFP15: 3314,
  };
  expect(positions(L16_28)).toMatchObject(shared);
  expect(positions(L16_29)).toMatchObject({ ...shared, SBK37: 1194, AKFK: 1216, KERFP2: 1730 });
});

test('an L16 signs only what is not zero, and is read back', () => {
  const bytes = writeDataSet(L16_28, FRAME, [STATEMENT]);
  const line = bytes.toString('latin1').split('\r\n')[1] ?? '';
  expect(line.slice(296, 329)).toBe('+0004200000 0000000000+0000600000');
  expect(line.slice(1193, 1500).trim()).toBe('');
  expect(readElda(bytes)[1]?.values).toMatchObject(STATEMENT);
});

test.each<[string, Values, unknown[]]>([
  ['nothing wrong', {}, []],
  ['a taxable pay that does not follow', { B245: '29000.00' }, [['B245', 'F6401', true]]],
  ['a period far ahead', { DTUE: '2026-06-01' }, [['ENLZ', 'F1703', true]]],
  [
    'a telework allowance without days',
    { HOPA: '30.00' },
    [
      ['HOTA', 'F9431', true],
      ['HOPA', 'F9433', false],
    ],
  ],
  [
    'a child without an SV number',
    { BFABO: 'J', KFABO: '1', KVON1: 'Lena', KSTAAT1: 'A', KAFBZ1: 'J', KBGFP1: '1', KEGFP1: '12' },
    [['KVSNR1', 'KA20', true]],
  ],
  [
    'a negative tax before version 29',
    { BIEL: '-5.00', B260: '-5.00' },
    [
      ['BIEL', '', true],
      ['B260', '', true],
    ],
  ],
])('an L16 with %s', (_, changes, faults) => {
  expect(faultsOf(L16_28, { ...STATEMENT, ...changes })).toEqual(faults);
});

test.each<[string, Values, unknown[]]>([
  ['a name that is respelt', { FANA: 'Kovač' }, [['FANA', '', false]]],
  ['a name in another script', { FANA: 'Иванов' }, [['FANA', '', true]]],
  ['a line break', { FANA: 'A\r\nB' }, [['FANA', '', true]]],
  ['a long account', { BKNR: '12345678901' }, [['BKNR', '', true]]],
  ['a wrong check digit', { VSNR: '1238010180' }, [['VSNR', 'F7020', true]]],
  ['no weekly hours', { VWAZ: '0.00' }, [['VWAZ', 'F7115', true]]],
  ['a field of another record type', { AGRD: '07' }, [['AGRD', '', true]]],
])('a registration with %s', (_, changes, faults) => {
  expect(faultsOf(REGISTRATIONS, { ...ENTRY, REFW: '1', ...changes })).toEqual(faults);
});

test('names are transliterated, those of companies less than those of persons', () => {
  expect(toEldaName('Đorđević Şahin-Łoś O’Neill Weiß')).toBe("Dordevic Sahin-Los O'Neill Weiß");
  expect(
    readElda(written({ VONA: 'René Ju\u0308rgen', DGNA: 'Café Šťastná €' }))[1]?.values,
  ).toMatchObject({ VONA: 'Rene Jürgen', DGNA: 'Café Štastna €' });
});

test.each([
  [{ REFW: 'x'.repeat(41) }, 'elda-value-too-long'],
  [{ VWAZ: '100.00' }, 'elda-value-too-long'],
  [{ REFW: 'č-1' }, 'elda-value-invalid'],
])('the writer cuts and respells no identifier or amount: %j', (values, code) => {
  expect(attempt(() => written(values))).toMatchObject({ code });
});

test.each<[string, (file: string) => string, string]>([
  ['another kind of file', () => 'Konto;Betrag', 'elda-not-recognised'],
  ['another kind of report', (file) => file.replace('TMVR', 'TMXX'), 'elda-kind-unknown'],
  ['a shortened record', (file) => file.replace('3850', '385'), 'elda-record-faulty'],
  ['a lost record', (file) => file.replace(/M3.*\r\n/, ''), 'elda-record-faulty'],
  ['letters in a number', (file) => file.replace('3850', 'xxxx'), 'elda-value-invalid'],
  ['a missing trailer', (file) => file.slice(0, file.lastIndexOf('\r\n')), 'elda-incomplete'],
])('reading refuses %s', (_, damage, code) => {
  const bytes = Buffer.from(damage(written({}).toString('latin1')), 'latin1');
  expect(attempt(() => readElda(bytes))).toMatchObject({ code });
});
