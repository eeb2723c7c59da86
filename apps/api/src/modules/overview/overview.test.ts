import type { Overview } from '@kontor/contracts/overview';
import { expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';

const office = await sharedOffice();

const read = (client: Client, month = '2026-03') =>
  client.get<Overview>(`/overview?month=${month}`);
const statesOf = (steps: Overview['steps']) =>
  Object.fromEntries(steps.map(({ key, state }) => [key, state]));

async function tradeInMarch() {
  const company = await office.newCompany({ taxNumber: '269135729' });
  await company.post('/partners', { number: '200001', kind: 'customer', name: 'Huber' });
  await company.post('/partners', { number: '300001', kind: 'supplier', name: 'Maier' });
  const post = (type: string, account: string, contraAccount: string, amount: string) =>
    company.post('/vouchers', {
      type,
      number: type,
      date: '2026-03-02',
      account,
      contraAccount,
      amount,
    });
  await post('AR', '200001', '4000', '1200.00');
  await post('EZ', '200001', '2800', '500.00');
  const { batchId } = await post('ER', '300001', '5010', '240.00');
  return { company, post, batchId };
}

const { company, post, batchId } = await tradeInMarch();

test('an empty company gets its first steps', async () => {
  const empty = await office.newCompany({ country: 'DE', chart: 'SKR04' });
  await empty.post('/partners', { number: '10001', kind: 'customer', name: 'Huber' });
  const { figures, steps, firstSteps } = await read(empty);
  expect([figures, steps]).toEqual([[], []]);
  expect(statesOf(firstSteps)).toEqual({
    company: 'open',
    'vat-settings': 'open',
    banks: 'open',
    partners: 'done',
    imports: 'open',
    entry: 'open',
  });
});

test("the figures are those at the month's end", async () => {
  const { figures, results, firstSteps } = await read(company);
  expect(figures.map(({ key, amount }) => [key, amount])).toEqual([
    ['cash', '500.00'],
    ['receivables', '700.00'],
    ['payables', '240.00'],
    ['result', '800.00'],
  ]);
  expect(results.at(-1)).toEqual({ month: '2026-03', revenue: '1000.00', expenses: '200.00' });
  expect(statesOf(firstSteps)).toEqual({ company: 'open', banks: 'open' });
  expect((await read(company, '2026-02')).figures[0]?.amount).toBe('0.00');
});

test('the checklist follows the work, and recalls a filed month that has changed', async () => {
  const { steps } = await read(company);
  expect(statesOf(steps)).toMatchObject({ batches: 'open', reminders: 'open' });
  expect(steps).toContainEqual(
    expect.objectContaining({ detail: '160.00 to pay', dueDate: '2026-05-15', state: 'overdue' }),
  );

  await company.run(`/batches/${batchId}/close`);
  await company.post('/vat-returns/2026-03/filings');
  const done = { batches: 'done', 'vat-return-2026-03': 'done' };
  expect(statesOf((await read(company)).steps)).toMatchObject(done);
  expect(statesOf((await read(company, '2026-06')).steps)).not.toHaveProperty('vat-return-2026-03');

  await post('AR', '200001', '4000', '12.00');
  expect(statesOf((await read(company, '2026-06')).steps)).toHaveProperty('vat-return-2026-03');
});

test('everyone sees only what their role may', async () => {
  await company.post('/establishments', { state: 'Wien' });
  await company.post('/employees', {
    firstName: 'Anna',
    familyName: 'Auer',
    birthDate: '1980-01-01',
    entryDate: '2026-01-01',
    group: 'salaried',
    monthlyPay: '3000.00',
  });
  await company.post('/assets', {
    name: 'Säge',
    account: '0400',
    acquired: '2026-02-01',
    cost: '5000.00',
    tax: { method: 'linear', lifeYears: '5' },
  });

  const clerk = await read(await office.newMember(company, 'payroll-clerk'));
  expect([clerk.figures, clerk.results]).toEqual([[], []]);
  expect(clerk.steps).toMatchObject([
    { key: 'payroll' },
    { key: 'mbgm', dueDate: '2026-04-15' },
    { key: 'insured-persons' },
  ]);

  const bookkeeper = await read(await office.newMember(company, 'bookkeeper'));
  expect(statesOf(bookkeeper.steps)).toMatchObject({ depreciation: 'open' });
  expect(statesOf(bookkeeper.steps)).not.toHaveProperty('payroll');
});
