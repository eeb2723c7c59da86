import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { assert, describe, expect, test } from 'vitest';
import { damaged, located, refusalOf } from '../testing/index.ts';
import { isDatev, readDatev, type DatevBatch } from './index.ts';

type Values = Record<number, string>;

function line(width: number, values: Values): string {
  return Array.from({ length: width }, (_, index) => values[index + 1] ?? '').join(';');
}

function file(rows: string[], header: Values = {}, captions = line(125, { 1: 'Umsatz' })): string {
  const usual = { 1: '"EXTF"', 2: '700', 3: '21', 5: '13', 13: '20250701', 14: '4', 27: '"03"' };
  return [line(31, { ...usual, ...header }), captions, ...rows, ''].join('\r\n');
}

function booking(values: Values = {}, width = 125): string {
  return line(width, { 1: '119,00', 2: '"S"', 7: '10000', 8: '8400', 10: '0102', ...values });
}

function batch(content: string | Uint8Array): DatevBatch {
  const read = readDatev(Buffer.from(content));
  assert(read.kind === 'bookings');
  return read;
}

const FULL = file([
  booking({
    1: '1076,00',
    2: '"H"',
    3: '"CHF"',
    4: '1,076000',
    5: '1000,00',
    6: '"EUR"',
    7: '0085',
    9: '"9"',
    11: '"RE-7"',
    12: '"B2"',
    13: '2,38',
    14: '"Möbel für 5 €"',
    37: '"10"',
    38: '"20"',
    40: '"ATU12345675"',
    115: '05012026',
    117: '03032026',
    118: '"1"',
  }),
]);

test('reads every field of a booking', () => {
  expect(JSON.parse(JSON.stringify(batch(FULL).rows))).toEqual([
    {
      line: 3,
      amount: '1076.00',
      side: 'credit',
      currency: 'CHF',
      rate: '1.076',
      baseAmount: '1000.00',
      baseCurrency: 'EUR',
      account: '85',
      contraAccount: '8400',
      taxKey: '9',
      date: '2026-02-01',
      documentField1: 'RE-7',
      documentField2: 'B2',
      discount: '2.38',
      text: 'Möbel für 5 €',
      costCentre1: '10',
      costCentre2: '20',
      vatId: 'ATU12345675',
      serviceDate: '2026-01-05',
      dueDate: '2026-03-03',
      generalReversal: true,
    },
  ]);
});

const throughExcel = FULL.replaceAll('"', '')
  .replace(/;0+(?=\d)/g, ';')
  .replace(/,00\b|(?<=,076)000/g, '');

test.each([
  ['Windows-1252', iconv.encode(FULL, 'windows-1252')],
  ['UTF-16', iconv.encode(FULL, 'utf-16le', { addBOM: true })],
  ['a pass through Excel', Buffer.from(throughExcel)],
  ['an English Excel', Buffer.from(throughExcel.replaceAll(',', '.').replaceAll(';', ','))],
  ['tabs', Buffer.from(FULL.replaceAll(';', '\t'))],
])('gives the same for %s', (_, bytes) => {
  const { header, rows } = batch(FULL);
  expect(isDatev(bytes)).toBe(true);
  expect(batch(bytes)).toMatchObject({ header, rows, errors: [] });
});

test('takes the year from a fiscal year that starts in July', () => {
  const { rows } = batch(file(['0107', '3112', '101', '3006'].map((day) => booking({ 10: day }))));
  expect(rows.map(({ date }) => date)).toEqual([
    '2025-07-01',
    '2025-12-31',
    '2026-01-01',
    '2026-06-30',
  ]);
});

test("warns of a date after the batch's period", () => {
  const { warnings } = batch(file([booking(), booking({ 10: '3112' })], { 16: '20260131' }));
  expect(located(warnings)).toEqual(['3 datev-date-after-period']);
});

test('reads an old DTVF file with fewer columns and no captions', () => {
  const old = batch(file([], { 1: '"DTVF"', 5: '2' }, booking({}, 14)));
  expect(old.header).toMatchObject({ marker: 'DTVF', formatVersion: 2 });
  expect(old.rows).toMatchObject([{ line: 2, currency: 'EUR', generalReversal: false }]);
});

test.each<[Values, string]>([
  [{ 1: '' }, 'datev-field-empty'],
  [{ 1: '-5,00' }, 'datev-field-invalid'],
  [{ 1: '1.234' }, 'datev-field-invalid'],
  [{ 2: '"X"' }, 'datev-field-invalid'],
  [{ 8: '908400' }, 'datev-field-invalid'],
  [{ 10: '2902' }, 'datev-field-invalid'],
  [{ 11: '2,01802E+11' }, 'cell-identifier-mangled'],
  [{ 14: '"Holz' }, 'row-quotes-broken'],
  [{ 14: 'Holz;Leim' }, 'row-too-wide'],
])('refuses the row with %j and reads the others', (values, code) => {
  const { rows, errors } = batch(file([booking(), booking(values), booking()]));
  expect(located(errors)).toEqual([`4 ${code}`]);
  expect(rows.map((row) => row.line)).toEqual([3, 5]);
});

test('notices a file that ends within a row', () => {
  const { errors } = batch(file([booking(), booking()]).slice(0, -50));
  expect(located(errors)).toEqual(['4 datev-row-cut-off']);
});

test.each([
  ['datev-not-recognised', 'Konto;Betrag\n'],
  ['datev-header-damaged', file([], { 13: '' })],
  ['datev-category-unsupported', file([], { 3: '46' })],
  ['datev-period-outside-year', file([], { 16: '20260731' })],
  ['datev-column-moved', file([], {}, line(125, { 1: 'Umsatz', 8: 'Konto' }))],
  ['datev-second-header', FULL + FULL],
])('refuses a file with %s', async (code, content) => {
  expect((await refusalOf(() => batch(content)))?.code).toBe(code);
});

const PARTNERS = file(
  [
    line(254, {
      1: '70001',
      4: '"Auer"',
      5: '"Eva"',
      7: '"1"',
      9: '"DE"',
      10: '"136695976"',
      18: '1067',
      20: '"DE"',
      45: '"AT611904300234573201"',
      49: '0',
      56: '"DE89 3704 0044 0532 0130 00"',
      58: '"COBADEFFXXX"',
      60: '1',
      223: '"M-2"',
    }),
  ],
  { 3: '16' },
  line(254, { 1: 'Konto' }),
);
const ACCOUNTS = file(['0420;"Büro";"de-DE";""'], { 3: '20' }, 'Konto;Kontobeschriftung;Id;Lang');

test('reads partners, the main bank account first', () => {
  expect(readDatev(Buffer.from(PARTNERS)).rows).toMatchObject([
    {
      account: '70001',
      kind: 'supplier',
      name: 'Auer',
      firstName: 'Eva',
      vatId: 'DE136695976',
      postcode: '01067',
      bankAccounts: [
        { iban: 'DE89370400440532013000', bic: 'COBADEFFXXX', mandateReference: 'M-2' },
        { iban: 'AT611904300234573201', isMain: false },
      ],
    },
  ]);
});

test('reads account names', () => {
  expect(readDatev(Buffer.from(ACCOUNTS)).rows).toEqual([
    { line: 3, account: '420', name: 'Büro', language: 'de-DE' },
  ]);
});

describe('damaged files', () => {
  test.each([FULL, PARTNERS, ACCOUNTS])('file %# gives results or worded errors', async (text) => {
    const property = fc.asyncProperty(damaged(Buffer.from(text)), async (bytes) => {
      const refusal = await refusalOf(() => readDatev(bytes));
      const errors = refusal ? [refusal] : readDatev(bytes).errors;
      expect(errors.map(({ wording }) => wording.de).join()).not.toMatch(/undefined|NaN/);
      expect(refusal !== undefined || isDatev(bytes)).toBe(true);
    });
    await fc.assert(property, { seed: 5, numRuns: 1500 });
  });
});
