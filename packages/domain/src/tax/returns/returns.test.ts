import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { starterChart } from '../../ledger/charts/index.ts';
import { imbalanceOf } from '../../ledger/index.ts';
import { Money } from '../../money/index.ts';
import {
  changedSales,
  computeReturn,
  parseTaxPeriod,
  periodsOfYear,
  returnDueDate,
  roundingOf,
  salesListDueDate,
  settlementLines,
  taxByAccount,
  wholeEuros,
  type TaxSum,
} from './index.ts';

const CODES = { AT: starterChart('EKR').taxCodes, DE: starterChart('SKR03').taxCodes };
type Country = keyof typeof CODES;
type Posted = readonly [code: string, base: string, tax?: string];

/** Amounts are given as on the invoices: sales and purchases both positive. */
function sumsOf(country: Country, posted: readonly Posted[]): TaxSum[] {
  return posted.map(([name, net, stated]) => {
    const code = CODES[country].find((candidate) => candidate.code === name);
    if (!code) throw new Error(`No code ${name}`);
    const rate = code.rates.at(-1)?.rate ?? '0';
    const sign = code.direction === 'output' ? -1 : 1;
    const tax = stated ? Money.of(stated) : Money.of(net).percent(rate);
    return { code, rate, base: Money.of(net).times(sign), tax: tax.times(sign), shifted: false };
  });
}

function fill(country: Country, posted: readonly Posted[], month = '2026-10') {
  const { boxes, due, dueBox } = computeReturn(country, month, sumsOf(country, posted));
  const filled = boxes.filter(({ figure }) => !figure.value.isZero());
  return {
    ...Object.fromEntries(filled.map(({ box, figure }) => [box.number, figure.value.toFixed()])),
    [dueBox]: due.value.toFixed(),
  };
}

describe('the Austrian return', () => {
  test('gives the amount due that FinanzOnline confirmed', () => {
    const posted: Posted[] = [
      ['U20', '14890.92'],
      ['IG20', '6434.90'],
      ['RC20', '1761.35'],
      ['V20', '3964.20'],
    ];
    expect(fill('AT', posted)).toEqual({
      '000': '14890.92',
      '022': '14890.92',
      '070': '6434.9',
      '072': '6434.9',
      '057': '352.27',
      '066': '352.27',
      '060': '792.84',
      '065': '1286.98',
      '095': '2185.34',
    });
  });

  test.each([
    ['U10', { '000': '1000', '029': '1000', '095': '100' }],
    ['U13', { '000': '1000', '006': '1000', '095': '130' }],
    ['U4.9', { '000': '1000', '124': '1000', '095': '49' }],
    ['U19', { '000': '1000', '037': '1000', '095': '190' }],
    ['UEV20', { '001': '1000', '022': '1000', '095': '200' }],
    ['UEX', { '000': '1000', '011': '1000' }],
    ['UIG', { '000': '1000', '017': '1000' }],
    ['ULV', { '000': '1000', '012': '1000' }],
    ['UFV', { '000': '1000', '015': '1000' }],
    ['UNF', { '000': '1000', '018': '1000' }],
    ['IGA', { '076': '1000' }],
    ['SE20', { '044': '200', '087': '200' }],
    ['UKU', { '000': '1000', '016': '1000' }],
    ['UGR', { '000': '1000', '019': '1000' }],
    ['UFR', { '000': '1000', '020': '1000' }],
    ['URC', { '000': '1000', '021': '1000' }],
    ['UEL', {}],
    ['UNS', {}],
    ['VDE19', {}],
    ['IG0', { '070': '1000', '071': '1000' }],
    ['IG4.9', { '070': '1000', '125': '1000', '065': '49' }],
    ['RC20N', { '057': '200', '095': '200' }],
    ['BL20', { '048': '200', '082': '200' }],
    ['RG20', { '032': '200', '089': '200' }],
    ['EUST', { '061': '1000', '095': '-1000' }],
    ['EUSTK', { '083': '1000', '095': '-1000' }],
    ['UFA', { '056': '1000', '095': '1000' }],
    ['VBN', { '063': '1000', '095': '-1000' }],
    ['VBS', { '090': '-1000', '095': '-1000' }],
  ])('places %s', (code, boxes) => {
    expect(fill('AT', [[code, '1000']])).toEqual({ '095': '0', ...boxes });
  });

  test('moves what would be negative to the corrections', () => {
    const posted: Posted[] = [
      ['U20', '500'],
      ['U10', '-800'],
      ['V20', '-100'],
      ['IG20', '-50'],
    ];
    expect(fill('AT', posted)).toEqual({
      '000': '500',
      '022': '500',
      '090': '-90',
      '067': '-30',
      '095': '40',
    });
  });

  test('takes the input VAT that is not deductible off the rest', () => {
    const posted: Posted[] = [
      ['V20', '1000'],
      ['VNA', '-50'],
    ];
    expect(fill('AT', posted)).toEqual({ '060': '200', '062': '50', '095': '-150' });
  });

  test('has no box for 4.9 % before July 2026', () => {
    const { unplaced } = computeReturn('AT', '2026-06', sumsOf('AT', [['U4.9', '100']]));
    expect(unplaced.map(({ code }) => code.code)).toEqual(['U4.9']);
  });

  test("keeps FinanzOnline's rules and the books' tax, whatever was posted", async () => {
    const codes = [
      'U20',
      'U10',
      'UEV20',
      'UEX',
      'URC',
      'V20',
      'IG20',
      'IG0',
      'IGA',
      'RC20',
      'RC20N',
      'SE20',
    ];
    const tens = fc.integer({ min: -50, max: 50 }).map((count) => String(count * 10));
    const postings = fc.array(fc.tuple(fc.constantFrom(...codes), tens));
    const property = fc.property(postings, (posted) => {
      const boxes = fill('AT', posted);
      const total = (...numbers: string[]) =>
        numbers.reduce((sum, number) => sum + Number(boxes[number] ?? 0), 0);
      const negative = Object.keys(boxes).filter((number) => total(number) < 0);
      expect(['067', '090', '095']).toEqual(expect.arrayContaining(negative));
      expect(total('022', '029', '011', '021')).toBe(total('000', '001'));
      expect(total('071', '072')).toBe(total('070'));
      expect(total('066')).toBeLessThanOrEqual(total('057'));
      expect(total('087')).toBeLessThanOrEqual(total('044'));
      const due = Money.of(total('095'));
      expect(roundingOf(taxByAccount(sumsOf('AT', posted)), due).toString()).toBe('0.00');
    });
    await fc.assert(property, { seed: 30 });
  });
});

describe('the German return', () => {
  test.each([
    ['U19', { 81: '1000', 83: '190' }],
    ['U7', { 86: '1000', 83: '70' }],
    ['U0', { 87: '1000' }],
    ['U16', { 35: '1000', 36: '160.16', 83: '160.16' }],
    ['UIG', { 41: '1000' }],
    ['UEX', { 43: '1000' }],
    ['ULV', { 43: '1000' }],
    ['UNF', { 44: '1000' }],
    ['SE19', { 84: '1000', 85: '190.19', 67: '190.19' }],
    ['UEL', { 21: '1000' }],
    ['UNS', { 45: '1000' }],
    ['URC', { 60: '1000' }],
    ['UFR', { 48: '1000' }],
    ['V19', { 66: '190.19', 83: '-190.19' }],
    ['IG19', { 89: '1000', 61: '190.19', 83: '-0.19' }],
    ['EL19', { 46: '1000', 47: '190.19', 67: '190.19' }],
    ['BL19', { 84: '1000', 85: '190.19', 67: '190.19' }],
    ['EUST', { 62: '1000.99', 83: '-1000.99' }],
    ['UFA', { 69: '1000.99', 83: '1000.99' }],
    ['SVZ', { 39: '1000.99', 83: '-1000.99' }],
  ])('places %s and cuts the cents off a base', (code, boxes) => {
    expect(fill('DE', [[code, '1000.99']])).toEqual({ 83: '0', ...boxes });
  });

  test('bad debts lower their boxes, and are noted without counting twice', () => {
    const posted: Posted[] = [
      ['U19', '5000'],
      ['UUE19', '-1000.99'],
      ['V19', '1000'],
      ['VUE19', '-200'],
    ];
    expect(fill('DE', posted)).toEqual({
      81: '3999',
      50: '1000',
      66: '152',
      37: '38',
      83: '607.81',
    });
  });

  test('a negative base stays, cut towards zero', () => {
    expect(fill('DE', [['U19', '-100.99']])).toEqual({ 81: '-100', 83: '-19' });
  });
});

test('a correction posts only the difference', () => {
  const reported = taxByAccount(sumsOf('DE', [['U19', '200.50']]));
  const posted = [
    { account: '1776', amount: Money.of('19') },
    { account: '1780', amount: Money.of('-19') },
  ];
  const accounts = { settlementAccount: '1780', roundingAccount: '2700' };
  const lines = settlementLines({ reported, posted, due: Money.of('38'), ...accounts });
  expect(lines.map(({ account, side, amount }) => [account, side, amount.toString()])).toEqual([
    ['1780', 'credit', '19.00'],
    ['1776', 'debit', '19.10'],
    ['2700', 'credit', '0.10'],
  ]);
  expect(imbalanceOf(lines).isZero()).toBe(true);
});

test('deadlines move past weekends and holidays', () => {
  expect(returnDueDate('AT', '2026-10', false)).toBe('2026-12-15');
  expect(returnDueDate('AT', '2025-06', false)).toBe('2025-08-18');
  expect(returnDueDate('DE', '2026-04', false)).toBe('2026-05-11');
  expect(returnDueDate('DE', '2026-04', true)).toBe('2026-06-10');
  expect(salesListDueDate('AT', '2026-03')).toBe('2026-04-30');
  expect(salesListDueDate('DE', '2026-11')).toBe('2026-12-28');
  expect(salesListDueDate('DE', '2026-04'), 'Whit Monday').toBe('2026-05-26');
  expect(returnDueDate('AT', '2028-04', false), 'Corpus Christi').toBe('2028-06-16');
});

test('filed periods keep their interval', () => {
  const filed = [{ from: '2026-01', to: '2026-01' }];
  const keys = periodsOfYear(2026, 'quarterly', filed).map(({ key }) => key);
  expect(keys).toEqual(['2026-01', '2026-02', '2026-03', '2026-Q2', '2026-Q3', '2026-Q4']);
  expect(parseTaxPeriod('2026-Q3')).toMatchObject({ from: '2026-07', to: '2026-09' });
  expect(parseTaxPeriod('2026-Q5')).toBeUndefined();
});

test('the sales list has whole euros, and a correction names what has gone', () => {
  expect(wholeEuros('AT', Money.of('10.50'))).toBe('11');
  expect(wholeEuros('DE', Money.of('-0.99'))).toBe('0');
  const kept = { vatId: 'IT12345678901', kind: 'goods', euros: '5' } as const;
  const gone = { ...kept, kind: 'services' } as const;
  expect(changedSales([kept, gone], [kept])).toEqual([{ ...gone, euros: '0' }]);
});
