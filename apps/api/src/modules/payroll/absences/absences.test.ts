import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { ANNA, BORIS, employmentPath, newPayroll } from '../example-payroll.ts';

const office = await sharedOffice();
const table = (...rows: string[]) => Buffer.from(rows.join('\n'));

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
    (await clerk.get(`/absence-calendar?from=2026-01&to=2026-12&employeeId=${anna.id}`)).items;
  await clerk.put(`${employmentPath(anna)}/absences/${(await calendar())[6].absences[0].id}`, {
    type: number,
    from: '2026-07-06',
    to: '2026-07-17',
  });

  expect(await calendar()).toMatchObject({
    3: { leave: { remainder: '13' } },
    5: { leave: { remainder: '37' } },
    11: { leave: { remainder: '27' } },
  });
  expect((await clerk.get('/reports/absence-overview?to=2026-12')).rows).toMatchObject([
    { jan: '4', jun: '1', jul: '10', total: '15', left: '27' },
  ]);

  // A works holiday passes over whoever is away already.
  await clerk.post('/employees', BORIS);
  const holiday = { type: number, from: '2026-07-13', to: '2026-07-24' };
  expect(await clerk.post('/absences', holiday)).toMatchObject({
    added: 1,
    skipped: [{ name: 'Anna Gruber', detail: expect.stringContaining('already recorded') }],
  });
  expect((await clerk.get('/reports/absence-calendar?to=2026-07')).rows).toMatchObject([
    { day17: 'U', day18: '–', day20: null },
    { day10: null, day20: 'U' },
  ]);

  const path = `${employmentPath(anna)}/absences`;
  const course = await clerk.post('/absence-types', { name: 'Kurs', unit: 'hours' });
  const morning = { type: course.number, from: '2026-03-02', fromTime: '8', toTime: '930' };
  const faultOf = async (changes: object) => {
    const { code, errors } = await clerk.refusal('POST', path, { ...morning, ...changes });
    return [errors[0]?.code ?? code, errors[0]?.path];
  };
  await clerk.post(path, morning);
  expect([
    await faultOf({ toTime: '25:00' }),
    await faultOf({ to: '2026-03-03' }),
    await faultOf({ type: number }),
    await faultOf({ fromTime: '9.15', toTime: '10' }),
  ]).toEqual([
    ['time-invalid', 'toTime'],
    ['absence-times-invalid', 'to'],
    ['absence-in-days', 'fromTime'],
    ['absence-overlaps', 'from'],
  ]);
  const log = '/reports/absences?to=2026-12&employee=1';
  expect((await clerk.get(`${log}&by=type`)).groups).toMatchObject([
    { label: 'Kurs', totals: { hours: '1.5' } },
    { label: 'Urlaub', totals: { days: '15' } },
  ]);

  // The log reads as an import, and what is there already is not taken again.
  const { faults } = await clerk.post(
    '/imports/preview',
    await clerk.download(`${log}&format=csv`),
  );
  expect(faults.map(({ code }: { code: string }) => code)).toEqual(
    Array(4).fill('absence-overlaps'),
  );
});
