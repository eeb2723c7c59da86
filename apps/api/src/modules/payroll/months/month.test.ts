import { hasReference } from '@kontor/domain/testing';
import { sepaViolations } from '@kontor/formats/sepa/testing';
import { expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';
import {
  ANNA,
  BORIS,
  changePay,
  employmentPath,
  entryPath,
  newPayroll,
  settleMonths,
} from '../example-payroll.ts';

const office = await sharedOffice();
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
  expect((await clerk.get(MONTH)).payment.state).toBe('due');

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

test('one person is paid first, and a transfer that came back is due again', async () => {
  const { books, clerk, anna, order } = await settledMonth();
  const employeeIds = [anna.id];
  const { file, total } = await clerk.post(`${MONTH}/salary-payments`, { ...order, employeeIds });
  expect(total).toBe('2174.08');
  expect((await clerk.get(MONTH)).rows).toMatchObject([
    { paid: '2174.08', transferable: '0.00' },
    { transferable: '2174.08' },
  ]);

  const undo = () => clerk.post(`${MONTH}/salary-payments/${file.id}/undo`, { employeeIds });
  expect([await undo(), await undo()]).toEqual([{ total: '2174.08' }, { total: '0.00' }]);
  expect((await clerk.get(MONTH)).payment).toMatchObject({ due: '4348.16', files: [] });
  expect(await books.balances()).toEqual({});
});

test('a wage group’s tax code takes VAT out, and an account that keeps open items gets one', async () => {
  const { books, clerk } = await newPayroll(office);
  expect(
    (await clerk.refusal('PATCH', '/wage-groups/4', { taxCode: 'X', version: 1 })).errors,
  ).toMatchObject([{ path: 'taxCode' }]);
  await clerk.patch('/wage-groups/4', { taxCode: 'V10', version: 1 });
  await clerk.patch('/wage-groups/3', { contraAccount: '4000', taxCode: 'U20', version: 1 });
  await books.patch('/accounts/2320', { keepsOpenItems: true, version: 1 });
  const anna = await clerk.post('/employees', { ...ANNA, benefitInKind: '120.00' });
  await clerk.put(entryPath(anna, '2026-01'), {
    lines: [
      { wageType: '700', amount: '110.00' },
      { wageType: '900', amount: '500.00' },
    ],
  });
  await settleMonths(clerk, '2026-01');
  await clerk.post(`${MONTH}/postings`, {});

  expect(await books.balances()).toMatchObject({
    7340: '100.00',
    2501: '10.00',
    4000: '-100.00',
    3500: '-20.00',
    6200: '3120.00',
  });
  expect((await books.get('/open-items?account=2320')).items).toMatchObject([
    { openAmount: '-500.00' },
  ]);
  expect(await clerk.post(`${MONTH}/postings`, {})).toMatchObject({ vouchers: 0 });
});

test('the VAT on a freelancer’s fee reaches the VAT return', async () => {
  const { books, clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', {
    ...ANNA,
    group: 'salaried-free',
    monthlyPay: '1000.00',
  });
  await clerk.put(entryPath(anna, '2026-01'), { lines: [{ wageType: '940', amount: '200.00' }] });
  await settleMonths(clerk, '2026-01');
  await clerk.post(`${MONTH}/postings`, {});

  expect(await books.balances()).toMatchObject({ 6200: '1000.00', 2500: '200.00' });
  expect((await books.get('/vouchers')).items).toContainEqual(
    expect.objectContaining({ taxCode: 'V20', amount: '1200.00' }),
  );
});

test('the month points out a sickness of more than six weeks', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  await clerk.post(`${employmentPath(anna)}/absences`, { type: '10', from: '2026-01-05' });
  expect((await clerk.get(MONTH)).longAbsences).toEqual([]);
  expect((await clerk.get('/payroll-months/2026-02')).longAbsences).toMatchObject([
    { name: 'Anna Gruber', type: 'Krankenstand', from: '2026-01-05' },
  ]);
});
