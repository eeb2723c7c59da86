import { Money } from '@kontor/domain/money';
import { hasReference, readReference } from '@kontor/domain/testing';
import { describe, expect, test } from 'vitest';
import { writeSalesList, writeU30 } from './index.ts';
import { finanzOnlineViolations } from './testing/index.ts';

const OCTOBER = {
  taxNumber: '911234565',
  packetNumber: 1005,
  created: { date: '2026-11-10', time: '09:00:00' },
  from: '2026-10',
  to: '2026-10',
};
const BOXES_OF_2022 = `000 001 021 011 015 017 019 016 020 022 029 006 037 056 057 048 032 070 071
  072 073 008 088 060 061 083 065 066 082 089 063 067 090`.split(/\s+/);

const amounts = (boxes: Record<string, string>) =>
  new Map(Object.entries(boxes).map(([number, amount]) => [number, Money.of(amount)]));
const filledWithOnes = (numbers: string[]) => ({
  boxes: new Map(numbers.map((number) => [number, Money.of(1)])),
  exemption: '9a',
});
const compact = (xml: Uint8Array) => Buffer.from(xml).toString('latin1').replace(/>\s+/g, '>');

test('a box of nil is left out, except for the total', () => {
  const xml = compact(writeU30(OCTOBER, { boxes: amounts({ '022': '0', '090': '-5' }) }));
  expect(xml.match(/<KZ.*?<\/KZ\d+>/g)).toEqual([
    '<KZ000 type="kz">0.00</KZ000>',
    '<KZ090 type="kz">-5.00</KZ090>',
  ]);
});

describe.skipIf(!hasReference)('against the reference', () => {
  const sample = (name: string) =>
    compact(readReference(`formats/at/finanzonline/samples/${name}`));

  test('a month and a nil quarter equal the samples', () => {
    const boxes = amounts({ '000': '1000', '022': '500', '124': '500', '060': '10' });
    expect(compact(writeU30(OCTOBER, { boxes }))).toBe(sample('u30-month-2026-10.xml'));
    const quarter = { ...OCTOBER, packetNumber: 1004, from: '2026-07', to: '2026-09' };
    expect(compact(writeU30(quarter, { boxes: new Map() }))).toBe(sample('u30-nil-2026-q3.xml'));
  });

  test('every box is valid in its schema', async () => {
    const older = writeU30(OCTOBER, filledWithOnes(BOXES_OF_2022));
    const newer = writeU30(OCTOBER, filledWithOnes([...BOXES_OF_2022, '124', '125']));
    expect(compact(newer).match(/<KZ/g)).toHaveLength(BOXES_OF_2022.length + 2);
    expect(await finanzOnlineViolations(older, 'U30 01/2022')).toEqual([]);
    expect(await finanzOnlineViolations(newer, 'U30 07/2026')).toEqual([]);
    expect(await finanzOnlineViolations(newer, 'U30 01/2022')).not.toEqual([]);
  });

  test('a sales list and its withdrawal are valid', async () => {
    const list = writeSalesList(OCTOBER, [
      { vatId: 'DE123456789', kind: 'goods', euros: '1200' },
      { vatId: 'DE123456789', kind: 'services', euros: '-30' },
    ]);
    expect(compact(list)).toContain('<SUM_BGL type="kz">-30</SUM_BGL><SOLEI>J</SOLEI>');
    expect(await finanzOnlineViolations(list, 'U13')).toEqual([]);
    expect(await finanzOnlineViolations(writeSalesList(OCTOBER, []), 'U13')).toEqual([]);
  });
});
