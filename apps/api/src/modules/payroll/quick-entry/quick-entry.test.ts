import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { ANNA, entryPath, newPayroll, settleMonths } from '../example-payroll.ts';

const office = await sharedOffice();
const table = (...rows: string[]) => Buffer.from(rows.join('\n'));

test('quick lines join those entered, and a fault names its row', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  const path = '/payroll-months/2026-01/entry-lines';
  const line = { employee: '1', wageType: '300', amount: '100.00' };
  const tried = [
    { employee: '1', wageType: '710', quantity: '100' },
    { ...line, employee: '9' },
  ];
  await clerk.post(path, { lines: [line] });
  expect((await clerk.post(`${path}/preview`, { lines: tried })).lines).toMatchObject([
    { rate: '0.5', amount: '50.00', problem: null },
    { amount: null, problem: expect.stringContaining('no staff number') },
  ]);
  const { errors } = await clerk.refusal('POST', path, {
    lines: [line, { ...line, employee: '9' }, { ...line, wageType: '1' }],
  });
  expect(errors.map((error) => error.path)).toEqual(['lines.1.employee', 'lines.2.wageType']);
  expect(
    (await clerk.refusal('POST', path, { lines: Array(200).fill(line) })).errors,
  ).toMatchObject([{ code: 'entry-too-long', path: 'lines.199.employee' }]);
  await clerk.post(path, { lines: [line] });
  expect((await clerk.get(entryPath(anna, '2026-01'))).lines).toHaveLength(2);

  await settleMonths(clerk, '2026-01');
  expect((await clerk.get('/payroll-months/2026-01')).rows[0].settlement.payout).toBe('2288.78');
  expect((await clerk.refusal('POST', path, { lines: [line] })).errors).toMatchObject([
    { code: 'already-settled' },
  ]);
});

test('an import with unknown keys stores nothing, and an export can be imported', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  const rows = [
    'Personalnummer;Monat;Lohnart;Stunden;Betrag',
    '1;2026-03;200;7,5;',
    '1;2026-03;300;;1.200,50',
  ];
  const { problem } = await clerk.job(
    '/imports',
    table(...rows, '9;2026-03;300;;5', '1;2026-03;1;;5'),
  );
  expect(problem?.errors.map(({ path }) => path)).toEqual(['4.employee', '5.wageType']);
  expect((await clerk.get(entryPath(anna, '2026-03'))).lines).toEqual([]);

  await clerk.run('/imports', table(...rows));
  expect((await clerk.job('/imports', table(...rows))).state).toBe('failed');
  await clerk.run('/imports', table('Personalnr.;Monat;Jahr;Lohnart;Faktor 1', '1;3;2026;720;9,5'));
  const other = (await newPayroll(office)).clerk;
  const twin = await other.post('/employees', ANNA);
  await other.run('/imports', await clerk.download('/reports/pay-entries?to=2026-03&format=csv'));
  expect((await other.get(entryPath(twin, '2026-03'))).lines).toMatchObject([
    { wageType: '200', quantity: '7.5' },
    { wageType: '300', amount: '1200.50' },
    { wageType: '720', factor1: '9.5' },
  ]);
});

test('the preview names each row that it cannot read, and leaves none out silently', async () => {
  const { clerk } = await newPayroll(office);
  await clerk.post('/employees', ANNA);
  const hours = ['7.5E+00', 'NaN', 'Infinity', 'n/a', '#DIV/0!', 'ca. 7.5', '７.５'];
  const file = table(
    'Personalnummer,Monat,Lohnart,Stunden',
    ',,,h',
    ...hours.map((each) => `1,2026-03,200,${each}`),
    '1.0,2026-03,200.0,7.5',
    '1,2026-03,200,7.5',
  );
  const { importedCount, faults } = await clerk.post('/imports/preview', file);
  expect(importedCount).toBe(1);
  expect(new Set(faults.map(({ row }: { row: number }) => row))).toEqual(
    new Set([2, 3, 4, 5, 6, 7, 8, 9, 10]),
  );
});
