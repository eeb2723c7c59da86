import { Money } from '@kontor/domain/money';
import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { ANNA, BORIS, changePay, entryPath, settleMonths } from '../example-payroll.ts';
import { newEmployer, recordsIn } from './example-filings.ts';

const office = await sharedOffice();
const MONTH = '/payroll-months/2026-01';

async function settledMonth(boris: object = BORIS, establishment = {}) {
  const payroll = await newEmployer(office, establishment);
  const anna = await payroll.clerk.post('/employees', ANNA);
  await payroll.clerk.post('/employees', boris);
  await settleMonths(payroll.clerk, '2026-01');
  return { ...payroll, anna };
}

test('the mBGM and its correction add up to what the ledger owes the insurer', async () => {
  const { books, clerk, anna } = await settledMonth();
  const first = await clerk.post(`${MONTH}/mbgm-files`);
  expect(await clerk.post(`${MONTH}/mbgm-files`)).toEqual(first);
  expect(await recordsIn(clerk, first, /00/)).toMatchObject([{ PROJ: 'TM', VSTR: '14' }]);
  // 39.05 % and 1.53 % of 3,000.00.
  const reports = await recordsIn(clerk, first, /G1/);
  expect(reports).toMatchObject([
    { VSNR: '1237010180', VSUM: '1217.40' },
    { VSNR: '4563150692', FANA: 'Kovac', VSUM: '1217.40' },
  ]);

  await changePay(clerk, anna, '2026-01', '3200.00');
  await settleMonths(clerk, '2026-01');
  await clerk.post(`${MONTH}/postings`, {});
  const second = await clerk.post(`${MONTH}/mbgm-files`);
  const corrections = await recordsIn(clerk, second, /R1|G1/);
  expect(corrections).toMatchObject([
    { SART: 'R1', REFU: reports[0]?.REFW, VSUM: '1217.40' },
    { SART: 'G1', VSNR: '1237010180', VSUM: '1298.56' },
  ]);
  expect(new Set([...reports, ...corrections].map(({ REFW }) => REFW)).size).toBe(4);

  const packages = [
    ...(await recordsIn(clerk, first, /PS/)),
    ...(await recordsIn(clerk, second, /PS/)),
  ];
  const balances = await books.balances();
  const owed = [balances[3600], balances[3610]].map((balance) => Money.of(String(balance)));
  const reported = Money.sum(packages.map(({ GSUM = '' }) => Money.of(GSUM)));
  expect(reported.toString()).toBe(Money.sum(owed).negated().toString());
  expect((await clerk.refusal('POST', `/payroll-filings/${first.id}/withdraw`)).code).toBe(
    'report-built-on',
  );
});

test('a live file does not cancel test data, and a withdrawn settlement is cancelled', async () => {
  const { clerk } = await settledMonth();
  await clerk.post(`${MONTH}/mbgm-files`);
  const [{ number, version }] = (await clerk.get('/establishments')).items;
  await clerk.patch(`/establishments/${number}`, { eldaTest: false, version });
  const live = await clerk.post(`${MONTH}/mbgm-files`);
  expect(await recordsIn(clerk, live, /00|R1/)).toMatchObject([{ PROJ: 'DM', DTNR: '2' }]);

  await clerk.post(
    `/payroll-settlements/${(await clerk.get(MONTH)).rows[1].settlement.id}/withdraw`,
  );
  const correction = await recordsIn(clerk, await clerk.post(`${MONTH}/mbgm-files`), /PS|R1|G1/);
  expect(correction).toMatchObject([{ GSUM: '-1217.40' }, { SART: 'R1', VSNR: '4563150692' }]);
});

test('the mBGM names what it lacks, and goes for the others', async () => {
  const noAccount = await settledMonth(BORIS, { contributionAccount: null });
  expect(await noAccount.clerk.refusal('POST', `${MONTH}/mbgm-files`)).toMatchObject({
    code: 'report-held-back',
    detail: expect.stringMatching(/Beitragskontonummer|Contribution account/),
  });
  expect((await noAccount.clerk.get('/files')).items).toEqual([]);

  const { clerk } = await settledMonth({ ...BORIS, svNumber: null });
  expect(await recordsIn(clerk, await clerk.post(`${MONTH}/mbgm-files`), /G1/)).toMatchObject([
    { FANA: 'Gruber' },
  ]);
  expect((await clerk.get(MONTH)).filing).toMatchObject({
    state: 'due',
    heldBack: [{ name: 'Boris Kovač' }],
  });
  expect((await clerk.refusal('POST', '/payroll-months/2026-02/mbgm-files')).code).toBe(
    'nothing-settled',
  );
});

test('casual days, work for under a month and compensation each have their records', async () => {
  const { clerk } = await newEmployer(office);
  const inJanuary = { entryDate: '2026-01-05', exitDate: '2026-01-20', specialPayments: false };
  const casual = await clerk.post('/employees', {
    ...BORIS,
    ...inJanuary,
    duration: 'casual',
    group: 'worker-marginal',
    monthlyPay: '0.00',
  });
  await clerk.put(entryPath(casual, '2026-01'), {
    parameters: { casualDays: '5 20' },
    lines: [{ wageType: '100', amount: '200.00' }],
  });
  await clerk.post('/employees', {
    ...ANNA,
    ...inJanuary,
    svNumber: '1231150692',
    duration: 'short',
  });
  await clerk.post('/employees', { ...ANNA, exitDate: '2026-01-31', leaveCompensationDays: '5' });
  await settleMonths(clerk, '2026-01');

  expect(await recordsIn(clerk, await clerk.post(`${MONTH}/mbgm-files`), /[GT]/)).toMatchObject([
    { SART: 'G3' },
    { SART: 'T2', BSGR: 'B010', FTAG: '5' },
    { SART: 'T2', FTAG: '20' },
    { SART: 'G5' },
    { SART: 'T3', BTAB: '5', BTBS: '20' },
    { SART: 'G1' },
    { SART: 'T1', KEUE: '' },
  ]);
  expect(
    await recordsIn(clerk, await clerk.post('/payroll-months/2026-02/mbgm-files'), /T1/),
  ).toMatchObject([{ VVON: '1', KEUE: 'J' }]);
});

test('where the insurer assesses, it is told the pay above the ceiling', async () => {
  const { clerk } = await settledMonth(
    { ...BORIS, monthlyPay: '9000.00', exitDate: '2026-01-31', noticeUntil: '2026-03-02' },
    { assessedFrom: '2026-01' },
  );
  const records = await recordsIn(clerk, await clerk.post(`${MONTH}/mbgm-files`));
  expect(records[0]).toMatchObject({ SART: 'PV', GSUM: '' });
  expect(records.filter(({ VBTY }) => VBTY === 'AB').map(({ VBBT }) => VBBT)).toEqual([
    '3000.00',
    '9000.00',
  ]);
  // 28 of the 30 days of notice compensation.
  const february = await clerk.post('/payroll-months/2026-02/mbgm-files');
  expect((await recordsIn(clerk, february, /BV/))[0]).toMatchObject({
    VBTY: 'AB',
    VBBT: '8400.00',
  });
});
