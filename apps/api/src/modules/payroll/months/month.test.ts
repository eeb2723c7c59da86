import { hasReference } from '@kontor/domain/testing';
import { sepaViolations } from '@kontor/formats/sepa/testing';
import { expect, test } from 'vitest';
import { newOffice, type Client } from '#testing';
import { ANNA, BORIS, changePay, newPayroll, settleMonths } from '../example-payroll.ts';

const office = await newOffice();
const MONTH = '/payroll-months/2026-01';

async function settledMonth(boris: object = BORIS) {
  const payroll = await newPayroll(office);
  const anna = await payroll.clerk.post('/employees', ANNA);
  await payroll.clerk.post('/employees', boris);
  await settleMonths(payroll.clerk, '2026-01');
  return { ...payroll, anna, order: { bankId: payroll.bankId, executionDate: '2026-01-30' } };
}

const contentOf = (clerk: Client, file: { id: string }) =>
  clerk.download(`/files/${file.id}/content`);

test('posting again posts only the difference, also after the batch was closed', async () => {
  const { books, clerk, anna } = await settledMonth();
  const { batchId } = await clerk.post(`${MONTH}/postings`, {});
  expect(await clerk.post(`${MONTH}/postings`, {})).toEqual({ vouchers: 0, batchId: null });
  expect(await books.refusal('POST', `/batches/${batchId}/discard`)).toMatchObject({
    code: 'owned-by-run',
  });
  await books.run(`/batches/${batchId}/close`);
  await books.put('/period-locks/2026-01');

  await changePay(clerk, anna, '2026-01', '3200.00');
  await settleMonths(clerk, '2026-01');
  expect((await clerk.get(MONTH)).posting.state).toBe('due');
  expect(await clerk.refusal('POST', `${MONTH}/postings`, {})).toMatchObject({
    code: 'period-locked',
  });
  await clerk.post(`${MONTH}/postings`, { postingDate: '2026-02-10' });

  expect(await books.balances('from=2026-01&to=2026-01')).toMatchObject({ 6200: '3000.00' });
  expect(await books.balances()).toMatchObject({ 6200: '3200.00', 3850: '-4462.86' });
  expect((await clerk.get(MONTH)).posting.state).toBe('done');
});

test.skipIf(!hasReference)('the salary file is valid for ISO, DK and PSA', async () => {
  const { clerk, order } = await settledMonth();
  const { file } = await clerk.post(`${MONTH}/salary-payments`, order);
  const xml = String(await contentOf(clerk, file));

  expect(await sepaViolations(xml)).toEqual([]);
  expect(xml).toContain('<Cd>SALA</Cd>');
  expect(xml).toContain('<CtrlSum>4348.16</CtrlSum>');
});

test('paying again pays only the difference and names who is left over', async () => {
  const { books, clerk, anna, order } = await settledMonth({ ...BORIS, iban: null });
  const pay = () => clerk.post(`${MONTH}/salary-payments`, order);
  const withoutIban = [{ name: 'Boris Kovač', amount: '2174.08' }];
  expect(await pay()).toMatchObject({ total: '2174.08', withoutIban });
  expect(await pay()).toMatchObject({ file: null, total: '0.00', withoutIban });

  await changePay(clerk, anna, '2026-01', '3200.00');
  await settleMonths(clerk, '2026-01');
  const both = await Promise.all([pay(), pay()]);
  expect(both.map(({ total }): string => total).sort()).toEqual(['0.00', '114.70']);

  await changePay(clerk, anna, '2026-01', '3000.00');
  await settleMonths(clerk, '2026-01');
  await clerk.post(`${MONTH}/postings`, {});
  expect(await pay()).toMatchObject({
    file: null,
    overpaid: [{ name: 'Anna Gruber', amount: '114.70' }],
  });
  expect(await books.balances()).toMatchObject({ 2890: '-2288.78', 3850: '-2059.38' });
});
