import { openTable } from '@kontor/formats/tables';
import { unzip } from '@kontor/formats/zip';
import { expect, test } from 'vitest';
import { newSampleOffice } from '#testing';

const office = await newSampleOffice();
const sample = office.company;
const { items: reports } = await sample.get('/reports');

/** The sample has fixed dates, whatever day the test runs on, and no differences for a check to list. */
function queryOf(report, from) {
  const usual = { from, to: '2026-12', month: '2026-11', differing: false };
  const given = report.parameters.filter(
    ({ key, type }) => key === 'differing' || (type === 'month' && key in usual),
  );
  return given.map(({ key }) => `${key}=${usual[key]}&`).join('');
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
  const { items: returns } = await sample.get('/vat-returns?year=2026');
  expect(returns.map(({ state }) => state)).not.toContain('changed');
  const { items: locks } = await sample.get('/period-locks');
  expect(locks.filter(({ finalised }) => finalised)).toEqual([
    { month: '2025-12', finalised: true },
  ]);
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
  const pathFrom = (month: string) => `/reports/${report.key}?${queryOf(report, month)}`;
  // The joinery is too old for the relief of new businesses.
  expect((await sample.get(pathFrom('2026-01'))).rows.length > 0).toBe(
    report.key !== 'start-up-relief',
  );

  const start = async (format: string) =>
    (await sample.download(`${pathFrom('2026-11')}format=${format}`)).toString('latin1', 0, 4);
  expect(await start('pdf')).toBe('%PDF');
  expect(await start('xlsx')).toBe('PK\x03\x04');
  expect(await start('csv')).toMatch(/^\xef\xbb\xbf/);
});

test('a sheet labels its sums, and has none that only repeats another row', async () => {
  async function sumsOf(report: string) {
    const file = await sample.download(`/reports/${report}?from=2026-01&to=2026-11&format=xlsx`);
    const [sheet] = (await openTable(file)).sheets;
    const labels = [...sheet.rows()].map(({ fields }) => fields?.[0]);
    return labels.filter((label) => label === 'Total' || label === 'Overall');
  }
  expect(await sumsOf('tax-office-list')).toEqual(['Total']);
  expect(await sumsOf('municipal-list')).toEqual(['Total', 'Total', 'Overall']);
});

test('an audit gets the assets, and the wage accounts only by right', async () => {
  const year = { from: '2026-01', to: '2026-12' };
  const { files } = await sample.run('/exports/audit', year);
  const tableIn = async (file: { id: string }, table: string) =>
    String(
      unzip(await sample.download(`/files/${file.id}/content`), (name) => name === table)[0]
        ?.content,
    );
  expect((await tableIn(files[0], 'Anlagen.csv')).split('\n').length).toBeGreaterThan(5);
  expect((await tableIn(files[1], 'Lohnkonten2026.csv')).split('\n').length).toBeGreaterThan(12);

  const bookkeeper = await office.newMember(sample, 'bookkeeper');
  expect((await bookkeeper.get('/files?kind=audit')).items).toMatchObject([{ id: files[0].id }]);
  expect((await bookkeeper.run('/exports/audit', year)).files).toHaveLength(1);
});

test('2026 comes through BMD into an empty company unchanged', async () => {
  const year = { from: '2026-01', to: '2026-12', openingBalances: true };
  const { files } = await sample.run('/exports/bmd', year);
  const copy = await office.newCompany();
  await copy.run(
    '/imports?createAccounts=true',
    await sample.download(`/files/${files[0].id}/content`),
  );

  const boxes = '/reports/vat-boxes?from=2026-01&to=2026-12';
  expect(await copy.balances()).toEqual(await sample.balances());
  expect((await copy.get(boxes)).rows).toEqual((await sample.get(boxes)).rows);
});
