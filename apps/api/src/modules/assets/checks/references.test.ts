import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { saw } from '../testing/index.ts';

const office = await sharedOffice();
const books = await office.newCompany();

test('a supplier of the ledger gives name and address, unless they are typed', async () => {
  await books.post('/partners', {
    number: '300001',
    kind: 'supplier',
    name: 'Aigner',
    town: 'Wels',
  });
  const { id, supplier } = await books.post('/assets', { ...saw, supplierNumber: '300001' });
  expect(supplier).toBe('Aigner, Wels');
  const typed = { supplierNumber: '300001', supplier: 'Aigner, Werk 2' };
  expect(await books.patch(`/assets/${id}`, { ...typed, version: 1 })).toMatchObject(typed);
  const { errors } = await books.refusal('POST', '/assets', { ...saw, supplierNumber: '0400' });
  expect(errors).toMatchObject([{ path: 'supplierNumber', code: 'asset-supplier-unknown' }]);
});

test('a sale account cannot be deleted while an asset names it', async () => {
  await books.post('/accounts', { number: '7831', name: 'Abgang Sägen', type: 'expense' });
  await books.post('/assets', { ...saw, lossValueAccount: '7831' });
  expect((await books.send('DELETE', '/accounts/7831')).statusCode).toBe(409);
});

test('the change log words assignments and custom fields', async () => {
  await books.post('/cost-centres', { code: 'A', name: 'Werkstatt' });
  const { id } = await books.post('/assets', saw);
  const shares = [{ costCentre: 'A', percent: '100' }];
  await books.patch(`/assets/${id}`, {
    version: 1,
    assignments: [{ validFrom: '2026-03-01', location: 'Halle 2', shares }],
    customFields: [{ name: 'Farbe', value: 'grün' }],
  });
  expect((await books.get(`/changes?subject=asset&key=${id}`)).items[0].fields).toMatchObject([
    { field: 'customFields', before: null, after: 'Farbe: grün' },
    {
      field: 'assignments',
      before: null,
      after: expect.stringMatching(/2026: Halle 2, A \(100 %\)/),
    },
  ]);
});

test('a group hands on its rules and sale accounts, which then cannot be deleted', async () => {
  const books = await office.newCompany();
  await books.delete('/accounts/4820');
  const { version, writeUpAccount } = await books.get('/asset-settings');
  expect(writeUpAccount).toBeNull();
  await books.patch('/asset-settings', { version, memoValue: '1.00' });
  const group = {
    code: 'PKW',
    name: 'Pkw',
    account: '0630',
    lifeYears: 8,
    firstYearRule: 'monthly',
  };
  await books.post('/accounts', { number: '4631', name: 'Verkauf Pkw', type: 'revenue' });
  await books.post('/asset-groups', { ...group, gainRevenueAccount: '4631' });
  for (const number of ['4631', '4630']) {
    expect((await books.refusal('DELETE', `/accounts/${number}`)).status).toBe(409);
  }

  const car = {
    name: 'Kombi 100%',
    cost: '9600.00',
    acquired: '2026-10-01',
    maintenanceDate: '2027-10-01',
  };
  expect(await books.post('/assets', { ...car, groupCode: 'PKW' })).toMatchObject({
    gainRevenueAccount: '4631',
    tax: { firstYearRule: 'monthly', disposalRule: 'half-year' },
  });
  expect((await books.get('/assets?search=bi%20100%25')).items).toHaveLength(1);
  expect((await books.get('/assets?search=K%25i')).items).toEqual([]);
  expect((await books.get('/reports/asset-upkeep')).rows).toMatchObject([
    { maintenanceDate: '2027-10-01' },
  ]);
});
