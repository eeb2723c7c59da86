import { isAscii } from 'node:buffer';
import { Money } from '@kontor/domain/money';
import { hasReference, readReference } from '@kontor/domain/testing';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTable } from '../tables/index.ts';
import { damaged, located, refusalOf } from '../testing/index.ts';
import { decodeText } from '../text/index.ts';
import { bmdDialectOf, readBmd, type BmdBooking } from './index.ts';

const FILE = Buffer.from(
  [
    'Satzart;Betrag;Konto;GKonto;Belegnr;Belegdatum;Buchcode;Kost',
    '0;-120,00;300001;7600;007;02.03.2026;2;',
    '1;100,00;;;;;;K1',
    '0;-50,00;200001;4000;8;03.03.2026;1;',
    '0;1,00;2800;;9;03.03.2026;1;',
    '4;1,00;2800;2700;9;03.03.2026;1;',
  ].join('\r\n'),
);

async function read(bytes: Uint8Array) {
  const table = await openTable(bytes);
  return readBmd(table, bmdDialectOf(table)?.dialect ?? 'ntcs', '2026-12-01');
}

function summary(rows: readonly BmdBooking[]) {
  const sum = (amounts: (Money | undefined)[]) => Money.sum(amounts.filter((amount) => !!amount));
  const movementByAccount: Record<string, Money> = {};
  for (const { account, contraAccount, amount, tax } of rows) {
    movementByAccount[account] = sum([movementByAccount[account], amount]);
    const contra = sum([amount, tax]).negated();
    movementByAccount[contraAccount] = sum([movementByAccount[contraAccount], contra]);
  }
  const sums = (part: readonly BmdBooking[]) => ({
    net: sum(part.map(({ amount }) => amount)),
    tax: sum(part.map(({ tax }) => tax)),
  });
  const rates = Map.groupBy(
    rows.filter(({ rate }) => rate),
    ({ rate }) => rate?.toFixed(),
  );
  const byRate = Object.fromEntries(Array.from(rates, ([rate, part]) => [rate, sums(part)]));
  const { net: amountSum, tax: taxSum } = sums(rows);
  return { rowCount: rows.length, amountSum, taxSum, byRate, movementByAccount };
}

test.skipIf(!hasReference)('every reference file gives its expected figures', async () => {
  const expected = JSON.parse(readReference('formats/bmd/expected.json').toString());
  const found: Record<string, object> = {};
  for (const name of Object.keys(expected)) {
    const bytes = readReference(`formats/bmd/${name}`);
    const { rows, errors, warnings } = await read(bytes);
    expect([...errors, ...warnings]).toEqual([]);
    found[name] = {
      encoding: isAscii(bytes) ? 'ascii' : decodeText(bytes).encoding,
      ...summary(rows),
    };
  }
  expect(Object.keys(found)).toHaveLength(4);
  expect(JSON.parse(JSON.stringify(found))).toEqual(expected);
});

test('columns stand in any order, and a cost row belongs to the booking above it', async () => {
  const { rows, errors } = await read(FILE);
  expect(rows).toMatchObject([
    { line: 2, number: '7', side: 'credit', costCentre: 'K1' },
    { line: 4, side: 'debit', amount: Money.of('-50') },
  ]);
  expect(located(errors)).toEqual([
    '5 contraAccount bmd-field-unusable',
    '6 bmd-record-unsupported',
  ]);
});

test('a damaged file gives rows or worded errors', async () => {
  const reads = fc.asyncProperty(damaged(FILE), async (bytes) => {
    expect((await refusalOf(() => read(bytes)))?.wording.de).not.toBe('');
  });
  await fc.assert(reads, { seed: 10, numRuns: 400 });
});
