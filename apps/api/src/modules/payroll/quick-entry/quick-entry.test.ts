import { expect, test } from 'vitest';
import { newOffice } from '#testing';
import { ANNA, employmentPath, entryPath, newPayroll, settleMonths } from '../example-payroll.ts';

const office = await newOffice();
const table = (...rows: string[]) => Buffer.from(rows.join('\n'));

test('quick lines join those entered, and a fault names its row', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  const path = '/payroll-months/2026-01/entry-lines';
  const line = { employee: '1', wageType: '300', amount: '100.00' };
  await clerk.post(path, { lines: [line] });
  const { errors } = await clerk.refusal('POST', path, {
    lines: [line, { ...line, employee: '9' }, { ...line, wageType: '1' }],
  });
  expect(errors.map((error) => error.path)).toEqual(['lines.1.employee', 'lines.2.wageType']);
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
  const other = (await newPayroll(office)).clerk;
  const twin = await other.post('/employees', ANNA);
  await other.run('/imports', await clerk.download('/reports/pay-entries?to=2026-03&format=csv'));
  expect((await other.get(entryPath(twin, '2026-03'))).lines).toMatchObject([
    { wageType: '200', quantity: '7.5' },
    { wageType: '300', amount: '1200.50' },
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

test('leave is 37 days at the end of June and 27 at the end of the year', async () => {
  const { clerk } = await newPayroll(office);
  // 17 days in January: the four taken then leave 13 to carry over on 1 May.
  const anna = await clerk.post('/employees', {
    ...ANNA,
    entryDate: '2020-05-01',
    leaveOpening: '17',
    leaveEntitlements: [{ fromYear: 2026 }],
  });
  const { number } = (await clerk.get('/absence-types')).items.find(
    ({ kind }: { kind: string }) => kind === 'leave',
  );
  const days = ['05.01.2026;09.01.2026', '05.06.2026;05.06.2026', '06.07.2026;'];
  await clerk.run(
    '/imports',
    table('Personalnummer;Fehlzeitart;Von;Bis', ...days.map((span) => `1;${number};${span}`)),
  );
  const calendar = async () =>
    (await clerk.get(`/absence-calendar?month=2026-01&employeeId=${anna.id}`)).items;
  await clerk.put(`${employmentPath(anna)}/absences/${(await calendar())[6].absences[0].id}`, {
    type: number,
    from: '2026-07-06',
    to: '2026-07-17',
  });

  expect(await calendar()).toMatchObject({
    3: { leaveLeft: '13' },
    5: { leaveLeft: '37' },
    11: { leaveLeft: '27' },
  });
  expect((await clerk.get('/reports/absence-overview?to=2026-12')).rows).toMatchObject([
    { jan: '4', jun: '1', jul: '10', total: '15', left: '27' },
  ]);
});
