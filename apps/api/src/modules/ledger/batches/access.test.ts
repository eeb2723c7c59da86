import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const office = await sharedOffice();

test("a restricted bookkeeper neither lists nor changes a colleague's open batch", async () => {
  const books = await office.newCompany();
  const assistant = await office.newMember(books, 'bookkeeping-assistant');
  const sale = {
    type: 'KE',
    date: '2026-03-02',
    account: '2700',
    contraAccount: '4000',
    amount: '12.00',
  };
  const other = await books.post('/vouchers', { ...sale, number: 'other' });
  const own = await assistant.post('/vouchers', { ...sale, number: 'own' });

  expect((await assistant.get('/batches')).items).toMatchObject([{ id: own.batchId }]);
  expect((await assistant.get('/vouchers')).items).toMatchObject([{ number: 'own' }]);
  expect((await assistant.get('/reports/entry-log')).rows).toMatchObject([{ number: 'own' }]);
  const batch = `/batches/${other.batchId}`;
  for (const [method, path, body] of [
    ['POST', '/vouchers', { ...sale, number: '3', batchId: other.batchId }],
    ['PATCH', `/vouchers/${other.id}`, { text: 'x', version: 1 }],
    ['DELETE', `/vouchers/${other.id}`],
    ['PATCH', batch, { name: 'x', version: 1 }],
    ['POST', `${batch}/redate`, { date: '2026-03-03' }],
    ['POST', `${batch}/close`],
    ['POST', `${batch}/discard`],
  ] as const) {
    expect(await assistant.refusal(method, path, body), path).toMatchObject({
      status: 403,
      code: 'batch-of-other-user',
    });
  }

  await books.run(`${batch}/close`);
  expect((await assistant.get('/vouchers')).items).toHaveLength(2);
  expect(await assistant.run(`/batches/${own.batchId}/discard`)).toEqual({ voucherCount: 1 });
});
