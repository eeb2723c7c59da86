import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const office = await sharedOffice();

const HISTORY = Buffer.from(
  [
    'Date,USD,JPY,CYP,PLN,',
    '2026-03-03,1.0875,162.5,N/A,4.215,',
    '2026-03-02,1.08,161,N/A,4.2,',
    '2019-03-01,1.1383,127.35,N/A,4.3,',
  ].join('\n'),
);
const DAILY = Buffer.from('Date, USD, CHF, \n04 March 2026, 1.0911, 0.9534, \n');

test('takes the rates of the fiscal years from the history and the daily file, once', async () => {
  const company = await office.newCompany();
  expect(await company.run('/imports', HISTORY)).toMatchObject({
    format: 'ecb-rates',
    importedCount: 2,
  });
  await company.run('/imports', DAILY);
  expect((await company.job('/imports', HISTORY)).problem?.code).toBe('import-nothing-new');

  const { items } = await company.get('/exchange-rates');
  expect(items.map(({ date, currency, rate }) => `${date} ${currency} ${rate}`)).toEqual([
    '2026-03-04 CHF 0.9534',
    '2026-03-04 USD 1.0911',
    '2026-03-03 JPY 162.5',
    '2026-03-03 PLN 4.215',
    '2026-03-03 USD 1.0875',
    '2026-03-02 JPY 161',
    '2026-03-02 PLN 4.2',
    '2026-03-02 USD 1.08',
  ]);
});

test('names the row of a rate that cannot be one', async () => {
  const company = await office.newCompany();
  const { faults } = await company.post(
    '/imports/preview',
    Buffer.from('Date,USD\n2026-03-02,-1\n2026-03-03,x'),
  );
  expect(faults.map(({ row, code }) => [row, code])).toEqual([
    [2, 'ecb-rate-invalid'],
    [3, 'cell-invalid'],
  ]);
});
