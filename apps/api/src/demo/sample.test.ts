import { expect, test } from 'vitest';
import { newSampleOffice } from '#testing';

const { company: sample } = await newSampleOffice();
const { items: reports } = await sample.get('/reports');

/** The sample has fixed dates, whatever day the test runs on. */
function queryOf(report) {
  const usual = { from: '2026-01', to: '2026-12', month: '2026-11' };
  const months = report.parameters.filter(({ key, type }) => type === 'month' && key in usual);
  return months.map(({ key }) => `${key}=${usual[key]}&`).join('');
}

test("the sample company's books balance, and it has money in the bank", async () => {
  const { totals } = await sample.get('/reports/trial-balance?from=2026-01&to=2026-12');
  expect(totals.closing).toBe('0.00');
  expect(totals.debit).toBe(totals.credit);

  const balances = await sample.balances();
  expect(Number(balances[2800])).toBeGreaterThan(0);
  expect(balances[9800]).toBeUndefined();
});

test('2025 is finalised, and both balance sheets balance', async () => {
  expect(await sample.get('/finalisation')).toEqual({ finalisedUntil: '2025-12' });
  for (const to of ['2025-12', '2026-11']) {
    const { rows } = await sample.get(`/reports/balance-sheet?to=${to}`);
    const itemOf = (key: string) => rows.find((row) => row.key === key);
    const { amount, prior } = itemOf('assets');
    expect(itemOf('equityAndLiabilities')).toMatchObject({ amount, prior });
    expect(Number(prior)).toBeGreaterThan(0);
    expect(itemOf('unassigned')).toBeUndefined();
  }
});

test.each(reports)('the report $key has rows and exports in every format', async (report) => {
  const path = `/reports/${report.key}?${queryOf(report)}`;
  expect((await sample.get(path)).rows).not.toEqual([]);

  const start = async (format: string) =>
    (await sample.download(`${path}format=${format}`)).toString('latin1', 0, 4);
  expect(await start('pdf')).toBe('%PDF');
  expect(await start('xlsx')).toBe('PK\x03\x04');
  expect(await start('csv')).toMatch(/^\xef\xbb\xbf/);
});
