import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const office = await sharedOffice();

const LIMIT = '/asset-law-values/assets.at.low-value-limit/2026-01-01';
const only = (value: string) => ({ cells: [{ path: '', value }] });

test('an own limit admits an asset, and stays for as long as that asset needs it', async () => {
  const books = await office.newCompany();
  const drill = {
    name: 'Bohrer',
    account: '0680',
    cost: '1200.00',
    acquired: '2026-03-01',
    tax: { method: 'low-value' },
  };
  expect((await books.refusal('POST', '/assets', drill)).detail).toContain('000');
  await books.put(LIMIT, only('1500'));
  const { id } = await books.post('/assets', drill);
  expect((await books.get('/asset-law-values')).items).toContainEqual(
    expect.objectContaining({ ...only('1500'), from: '2026-01-01', own: true }),
  );
  expect((await books.get('/changes?subject=asset-law')).items[0].fields).toHaveLength(2);

  expect(await books.refusal('DELETE', LIMIT)).toMatchObject({
    code: 'asset-law-unfit',
    detail: expect.stringContaining('10001 Bohrer'),
  });
  await books.delete(`/assets/${id}`);
  await books.delete(LIMIT);
});

test('own values plan anew what was acquired from their day, and nothing earlier', async () => {
  const books = await office.newCompany();
  for (const acquired of ['2026-01-05', '2026-03-05']) {
    const car = { name: 'Pkw', account: '0630', assetClass: 'car', cost: '50000.00', acquired };
    await books.post('/assets', { ...car, tax: { method: 'linear', lifeYears: 5 } });
  }
  await books.put('/asset-law-values/assets.at.car-life/2026-02-01', only('10'));
  await books.put('/asset-law-values/assets.at.car-price-limit/2026-02-01', {
    cells: [{ path: 'gross', value: '55000' }],
  });
  expect((await books.get('/reports/asset-register?to=2026-12&book=tax')).rows).toMatchObject([
    { charge: '6250.00' },
    { charge: '5000.00' },
  ]);
  // Only the first car is above its limit: a fifth of 6,250.00.
  const { groups } = await books.get('/reports/asset-tax-adjustments?to=2026-12');
  expect(groups[1].totals.amount).toBe('1250.00');
});

test('refuses what is no such value, and a day in a fixed year', async () => {
  const books = await office.newCompany();
  const refusals = [
    await books.refusal('PUT', LIMIT, only('0')),
    await books.refusal('PUT', LIMIT, only('viel')),
    await books.refusal(
      'PUT',
      '/asset-law-values/assets.at.degressive-cap/2026-01-01',
      only('101'),
    ),
    await books.refusal('PUT', LIMIT, { cells: [{ path: 'x', value: '1' }] }),
  ];
  expect(refusals.map(({ errors }) => errors[0]?.path)).toEqual([
    ...Array(3).fill('cells.0.value'),
    'cells.0.path',
  ]);
  expect(
    (await books.send('PUT', '/asset-law-values/assets.de.pool/2026-01-01', only('1'))).statusCode,
  ).toBe(404);
  await books.run('/depreciation-runs', { kind: 'annual', month: '2026-12' });
  expect((await books.refusal('PUT', LIMIT, only('1500'))).code).toBe('asset-year-fixed');
});
