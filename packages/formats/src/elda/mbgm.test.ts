import { attempt } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import { settleMonth, WAGE_TYPES } from '@kontor/domain/payroll';
import { hasReference, readReference } from '@kontor/domain/testing';
import { describe, expect, test } from 'vitest';
import {
  carrierOf,
  readElda,
  toEldaName,
  writeMbgm,
  writeRecords,
  type Frame,
  type MbgmBlock,
  type MbgmPackage,
  type MbgmReport,
} from './index.ts';

const frame: Frame = {
  serialNumber: '123456',
  carrier: carrierOf('Steiermark'),
  test: true,
  number: 2,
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

function settled(group: 'salaried' | 'salaried-apprentice', pay: string, special = '0'): MbgmBlock {
  const entryDate = '2025-01-01';
  const severanceFundFrom = group === 'salaried' ? entryDate : null;
  return settleMonth({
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
  }).tariffBlock;
}

const report: MbgmReport = {
  kind: 'report',
  reference: 'MB-0001',
  svNumber: '1237010180',
  familyName: 'Größl-Müller',
  firstName: 'Jürgen',
  blocks: [settled('salaried', '3000')],
};

const october: MbgmPackage = {
  reference: 'PK-0001',
  contributionAccount: '1234567',
  employerName: 'Bäckerei Muster & Söhne',
  month: '2026-10',
  entries: [report],
};

function write(changes: Partial<MbgmReport>, inPackage: Partial<MbgmPackage> = {}): Buffer {
  return writeMbgm(frame, [{ ...october, entries: [{ ...report, ...changes }], ...inPackage }]);
}

describe.skipIf(!hasReference)('reference files', () => {
  const sample = (name: string): Buffer => readReference(`formats/at/elda/samples/${name}.dat`);

  test('two settlements give the regular report byte for byte', () => {
    const apprentice: MbgmReport = {
      kind: 'report',
      reference: 'MB-0002',
      svNumber: '4563150692',
      familyName: 'Muster',
      firstName: 'Maria',
      blocks: [settled('salaried-apprentice', '950', '950')],
    };
    const bytes = writeMbgm(frame, [{ ...october, entries: [report, apprentice] }]);
    expect(bytes.toString('latin1')).toBe(sample('mb-regular').toString('latin1'));
  });

  test('a cancellation and a new report give the correction byte for byte', () => {
    const entries: MbgmPackage['entries'] = [
      {
        kind: 'cancellation',
        reference: 'MB-0003',
        cancels: 'MB-0001',
        svNumber: report.svNumber,
        total: '1217.40',
      },
      { ...report, reference: 'MB-0004', blocks: [settled('salaried', '2800')] },
    ];
    const bytes = writeMbgm({ ...frame, number: 3 }, [
      { ...october, reference: 'PK-0002', entries },
    ]);
    expect(bytes.toString('latin1')).toBe(sample('mb-storno-and-new').toString('latin1'));
  });

  test.each([
    ['mb-regular', 1, { GSUM: '1736.10', BZRM: '2026-10', DGNA: october.employerName }],
    ['mb-storno-and-new', 1, { GSUM: '-81.16', ANZM: '2' }],
    ['mb-three-employment-kinds', 7, { SART: 'T3', BSGR: 'B030', BTAB: '5', BTBS: '10' }],
    ['mb-vorschreibung', 5, { SART: 'V2', VPTY: 'T01', VPTA: '', RSUM: '' }],
  ])('%s is read field by field and written back unchanged', (name, at, values) => {
    const records = readElda(sample(name));
    expect(records[at]?.values).toMatchObject(values);
    expect(writeRecords(records).equals(sample(name))).toBe(true);
  });
});

describe('writing', () => {
  test('each record has its own length, and the frame that of the longest', () => {
    const lines = write({}).toString('latin1').split('\r\n');
    expect(lines.map((line) => line.length)).toEqual([326, 305, 326, 42, 33, 42, 33, 42, 305, 326]);
    expect(lines[5]?.slice(20)).toBe('T01+039050+00000117150');
  });

  test('a month without pay is a block without amounts', () => {
    const records = readElda(write({ blocks: [settled('salaried', '0')] }));
    expect(records.map(({ values }) => values.SART)).toEqual(['00', 'PS', 'G1', 'T4', 'PE', '99']);
    expect(records[1]?.values.GSUM).toBe('0.00');
  });

  test('names are transliterated, those of companies less than those of persons', () => {
    expect(toEldaName('Đorđević Şahin-Łoś O’Neill Weiß')).toBe("Dordevic Sahin-Los O'Neill Weiß");
    const records = readElda(
      write({ firstName: 'René Ju\u0308rgen' }, { employerName: 'Café Šťastná €' }),
    );
    expect(records[1]?.values.DGNA).toBe('Café Štastna €');
    expect(records[2]?.values.VONA).toBe('Rene Jürgen');
  });

  const huge = {
    group: 'B002',
    firstDay: 1,
    bases: [{ type: 'BV', amount: '1000000000.00', positions: [] }],
  };
  test.each<[string, Partial<MbgmReport>, string]>([
    ['a long reference', { reference: 'x'.repeat(41) }, 'elda-value-too-long'],
    ['a large amount', { blocks: [huge] }, 'elda-value-too-long'],
    ['a reference that would need respelling', { reference: 'č-1' }, 'elda-value-invalid'],
    ['a name in another script', { familyName: 'Иванов' }, 'elda-value-invalid'],
    ['a line break', { familyName: 'A\r\nB' }, 'elda-value-invalid'],
    ['a missing name', { firstName: ' ' }, 'elda-value-missing'],
    ['a wrong check digit', { svNumber: '1238010180' }, 'elda-sv-number'],
  ])('%s is refused at its report', (_, changes, code) => {
    const path = expect.arrayContaining(['packages', 0, 'entries']);
    expect(attempt(() => write(changes))).toMatchObject({ code, path });
  });

  test('a reference is used once', () => {
    expect(() => write({}, { entries: [report, report] })).toThrow(
      /“MB-0001” occurs more than once/,
    );
  });
});

test.each<[string, (file: string) => string, string]>([
  ['another kind of file', () => 'Konto;Betrag', 'elda-not-recognised'],
  ['another kind of report', (file) => file.replace('TMMB', 'TMXX'), 'elda-kind-unknown'],
  ['a shortened record', (file) => file.replace('AB000', 'AB00'), 'elda-record-faulty'],
  ['a lost record', (file) => file.replace(/V1.*\r\n/, ''), 'elda-record-faulty'],
  ['letters in an amount', (file) => file.replace('AB000', 'ABxxx'), 'elda-value-invalid'],
  ['a missing trailer', (file) => file.slice(0, file.lastIndexOf('\r\n')), 'elda-incomplete'],
])('reading refuses %s', (_, damage, code) => {
  const bytes = Buffer.from(damage(write({}).toString('latin1')), 'latin1');
  expect(attempt(() => readElda(bytes))).toMatchObject({ code });
});
