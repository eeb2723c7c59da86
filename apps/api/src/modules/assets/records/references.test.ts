import { expect, test } from 'vitest';
import { newOffice } from '#testing';

const office = await newOffice();
const books = await office.newCompany();

const saw = {
  name: 'Säge',
  account: '0400',
  cost: '12000.00',
  acquired: '2026-01-10',
  tax: { method: 'linear', lifeYears: 10 },
};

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
