import { Money } from '@kontor/domain/money';
import { hasReference } from '@kontor/domain/testing';
import { readElda } from '@kontor/formats/elda';
import { sepaViolations } from '@kontor/formats/sepa/testing';
import { expect, test } from 'vitest';
import { newOffice, type Client } from '#testing';
import { ANNA, BORIS, changePay, newPayroll, settleMonths } from '../example-payroll.ts';

const office = await newOffice();
const MONTH = '/payroll-months/2026-01';

async function settledMonth(boris: object = BORIS, establishment = {}) {
  const payroll = await newPayroll(office, establishment);
  const anna = await payroll.clerk.post('/employees', ANNA);
  await payroll.clerk.post('/employees', boris);
  await settleMonths(payroll.clerk, '2026-01');
  return { ...payroll, anna, order: { bankId: payroll.bankId, executionDate: '2026-01-30' } };
}

const contentOf = (clerk: Client, file: { id: string }) =>
  clerk.download(`/files/${file.id}/content`);

async function recordsOf(clerk: Client, file: { id: string }, ...kinds: string[]) {
  const records = readElda(await contentOf(clerk, file)).map(({ values }) => values);
  return records.filter(({ SART = '' }) => kinds.includes(SART));
}

test('posting again posts only the difference, also after the batch was closed', async () => {
  const { books, clerk, anna } = await settledMonth();
  const { batchId } = await clerk.post(`${MONTH}/postings`, {});
  expect(await clerk.post(`${MONTH}/postings`, {})).toEqual({ vouchers: 0, batchId: null });
  expect(await books.refusal('DELETE', `/batches/${batchId}`)).toMatchObject({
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
  const { file } = await clerk.post(`${MONTH}/payments`, order);
  const xml = String(await contentOf(clerk, file));

  expect(await sepaViolations(xml)).toEqual([]);
  expect(xml).toContain('<Cd>SALA</Cd>');
  expect(xml).toContain('<CtrlSum>4348.16</CtrlSum>');
});

test('paying again pays only the difference and names who is left over', async () => {
  const { books, clerk, anna, order } = await settledMonth({ ...BORIS, iban: null });
  const pay = () => clerk.post(`${MONTH}/payments`, order);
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

test('the mBGM and its correction add up to what the ledger owes the insurer', async () => {
  const { books, clerk, anna } = await settledMonth();
  const first = await clerk.post(`${MONTH}/mbgm`);
  expect(await clerk.post(`${MONTH}/mbgm`)).toEqual(first);
  expect(await recordsOf(clerk, first, '00')).toMatchObject([{ PROJ: 'TM', VSTR: '14' }]);
  // 39.05 % and 1.53 % of 3,000.00.
  const reports = await recordsOf(clerk, first, 'G1');
  expect(reports).toMatchObject([
    { VSNR: '1237010180', VSUM: '1217.40' },
    { VSNR: '4563150692', FANA: 'Kovac', VSUM: '1217.40' },
  ]);

  await changePay(clerk, anna, '2026-01', '3200.00');
  await settleMonths(clerk, '2026-01');
  await clerk.post(`${MONTH}/postings`, {});
  const second = await clerk.post(`${MONTH}/mbgm`);
  const corrections = await recordsOf(clerk, second, 'R1', 'G1');
  expect(corrections).toMatchObject([
    { SART: 'R1', REFU: reports[0]?.REFW, VSUM: '1217.40' },
    { SART: 'G1', VSNR: '1237010180', VSUM: '1298.56' },
  ]);
  expect(new Set([...reports, ...corrections].map(({ REFW }) => REFW)).size).toBe(4);

  const packages = [
    ...(await recordsOf(clerk, first, 'PS')),
    ...(await recordsOf(clerk, second, 'PS')),
  ];
  const balances = await books.balances();
  const owed = [balances[3600], balances[3610]].map((balance) => Money.of(String(balance)));
  const reported = Money.sum(packages.map(({ GSUM = '' }) => Money.of(GSUM)));
  expect(reported.toString()).toBe(Money.sum(owed).negated().toString());
});

test('a live file does not cancel test data, and a withdrawn settlement is cancelled', async () => {
  const { clerk } = await settledMonth();
  await clerk.post(`${MONTH}/mbgm`);
  const [{ number, version }] = (await clerk.get('/establishments')).items;
  await clerk.patch(`/establishments/${number}`, { eldaTest: false, version });
  const live = await clerk.post(`${MONTH}/mbgm`);
  expect(await recordsOf(clerk, live, '00', 'R1')).toMatchObject([{ PROJ: 'DM', DTNR: '2' }]);

  await clerk.delete(`/settlements/${(await clerk.get(MONTH)).rows[1].settlement.id}`);
  const correction = await recordsOf(clerk, await clerk.post(`${MONTH}/mbgm`), 'PS', 'R1', 'G1');
  expect(correction).toMatchObject([{ GSUM: '-1217.40' }, { SART: 'R1', VSNR: '4563150692' }]);
});

test('the mBGM names what it lacks and stores nothing', async () => {
  const noAccount = await settledMonth(BORIS, { contributionAccount: null });
  expect((await noAccount.clerk.refusal('POST', `${MONTH}/mbgm`)).code).toBe(
    'elda-sender-incomplete',
  );

  const { clerk } = await settledMonth({ ...BORIS, svNumber: null });
  expect((await clerk.refusal('POST', `${MONTH}/mbgm`)).detail).toContain('Boris Kovač');
  expect((await clerk.refusal('POST', '/payroll-months/2026-02/mbgm')).code).toBe(
    'nothing-settled',
  );
  expect((await clerk.get('/files')).items).toEqual([]);
});
