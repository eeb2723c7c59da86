import type { Employee, Payslip, Recalculation } from '@kontor/contracts/payroll';
import type { ReportPage } from '@kontor/contracts/platform';
import { eachMonth, lastDayOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { pdfPages } from '@kontor/formats/testing';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { publicContext, type Context } from '#platform/context';
import { transact } from '#platform/database';
import { sharedOffice, type Client } from '#testing';
import { purge } from '../closing/purge.ts';
import { ANNA, changePay, entryPath, newPayroll, settleMonths } from '../example-payroll.ts';
import { AT_HOME, fileAll, newEmployer } from '../filings/example-filings.ts';

const office = await sharedOffice();

const BONUS = { wageType: '300', amount: '200.00' };

async function closeMonths(clerk: Client, from: string, through: string) {
  await settleMonths(clerk, ...eachMonth(from, through));
  await clerk.post(`/payroll-months/${through}/close`, {});
}

const payoutIn = async (clerk: Client, month: string) =>
  (await clerk.get(`/payroll-months/${month}`)).rows[0].settlement.payout;

test('a backdated raise is proposed, previewed and paid in the open month', async () => {
  const { books, clerk, bankId } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  for (const month of ['2026-01', '2026-02']) {
    await closeMonths(clerk, month, month);
    await clerk.post(`/payroll-months/${month}/postings`, {});
    await clerk.post(`/payroll-months/${month}/salary-payments`, {
      bankId,
      executionDate: lastDayOf(month),
    });
  }
  expect((await clerk.get('/recalculation-proposals')).items).toEqual([]);
  await changePay(clerk, anna, '2026-01', '3200.00');
  expect((await clerk.job('/payroll-months/2026-01/settlements', {})).problem?.code).toBe(
    'payroll-month-closed',
  );
  expect((await clerk.get('/recalculation-proposals')).items).toMatchObject([
    { name: 'Anna Gruber', from: '2026-01' },
  ]);
  await settleMonths(clerk, '2026-03');

  const order = { from: '2026-01', date: '2026-03-10' };
  const { people } = await clerk.run('/recalculations/preview', order);
  expect(people).toMatchObject([
    { difference: '229.40', months: [{ before: '2174.08', after: '2288.78' }, {}] },
  ]);
  expect(people[0].months[0].changes).toContainEqual({
    label: expect.stringMatching(/^(Lohnsteuer|Wage tax)$/),
    before: '283.82',
    after: '332.98',
  });
  expect(await payoutIn(clerk, '2026-01')).toBe('2174.08');

  await clerk.run('/recalculations', order);
  expect((await clerk.run('/recalculations', order)).people).toEqual([]);
  expect((await clerk.get('/recalculation-proposals')).items).toEqual([]);
  expect((await clerk.get('/payroll-months/2026-01')).payment).toMatchObject({
    due: '0.00',
    overpaid: [],
  });
  expect(await payoutIn(clerk, '2026-03')).toBe('2518.18');

  await clerk.post('/payroll-months/2026-03/postings', {});
  await clerk.post('/payroll-months/2026-03/salary-payments', {
    bankId,
    executionDate: '2026-03-31',
  });
  expect(await books.balances('from=2026-01&to=2026-02')).toMatchObject({ 6200: '6000.00' });
  const balances = await books.balances();
  expect(balances).toMatchObject({ 6200: '9600.00', 2890: '-6866.34' });
  expect(balances).not.toHaveProperty('3850');
  expect((await clerk.refusal('POST', '/payroll-months/2026-02/reopen')).code).toBe(
    'payroll-month-not-reopenable',
  );
});

test('an entry for a closed month is stored only with its recalculation, and a leaver is paid it', async () => {
  const { clerk, bankId } = await newPayroll(office);
  const anna = await clerk.post('/employees', {
    ...ANNA,
    exitDate: '2026-01-31',
    specialPayments: false,
  });
  await closeMonths(clerk, '2026-01', '2026-01');
  const entry = { employmentId: anna.employments[0].id, month: '2026-01', lines: [BONUS] };
  const order = { from: '2026-01', date: '2026-02-10', entries: [entry] };
  const entered = async () => (await clerk.get(entryPath(anna, '2026-01'))).lines;

  expect((await clerk.run('/recalculations/preview', order)).people).toMatchObject([
    { difference: '114.70' },
  ]);
  expect([await entered(), (await clerk.get('/recalculation-proposals')).items]).toEqual([[], []]);

  await clerk.run('/recalculations', order);
  expect(await entered()).toMatchObject([BONUS]);
  const payment = { bankId, executionDate: '2026-02-27' };
  expect((await clerk.post('/payroll-months/2026-02/salary-payments', payment)).total).toBe(
    '114.70',
  );
  expect(
    await pdfPages(await clerk.download('/payroll-months/2026-02/recalculation-sheets')),
  ).toEqual([
    expect.stringMatching(
      /Anna Gruber[^]*Lohnsteuer 283,82 332,98 49,16[^]*Februar 2026 2\.174,08 2\.288,78 114,70/,
    ),
  ]);
});

test('back pay for last year’s leaver is taxed in a month of its own, which the insurer never hears of', async () => {
  const { clerk } = await newEmployer(office);
  const anna = await clerk.post('/employees', {
    ...ANNA,
    ...AT_HOME,
    entryDate: '2025-12-01',
    exitDate: '2025-12-31',
    exitReason: 'mutual',
    specialPayments: false,
  });
  await closeMonths(clerk, '2025-12', '2025-12');
  for (const month of ['2026-01', '2026-02'])
    await clerk.post(`/payroll-months/${month}/close`, {});
  await fileAll(clerk, '2026-02');
  await clerk.put(entryPath(anna, '2025-12'), { lines: [{ wageType: '300', amount: '3000.00' }] });
  expect((await clerk.get('/recalculation-proposals')).items).toHaveLength(1);
  expect(await clerk.run('/recalculations', { from: '2025-12', date: '2026-03-10' })).toMatchObject(
    { people: [{ backPay: '2457.90' }], skipped: [] },
  );

  // Four fifths are 1,966.32: (12 × that − 132 − 21,992) × 30 % + 1,690.60 − 496, by 12.
  const { rows, owed } = await clerk.get('/payroll-months/2026-03');
  expect(rows).toMatchObject([
    { state: 'settled', settlement: { wageTax: '136.35', payout: '2321.55' } },
  ]);
  expect(owed).toContainEqual({ purpose: 'dbOwed', amount: '111.00' });
  expect(await pdfPages(await clerk.download('/payroll-months/2026-03/payslips'))).toEqual([
    expect.stringContaining('2.321,55'),
    expect.stringContaining('Dezember 2025'),
  ]);
  expect(await fileAll(clerk, '2026-03', /^(L1|M\d|PS)/)).toMatchObject([
    { SART: 'PS', BZRM: '2025-12' },
    { JALZ: '2026', BELZ: '03-01', ENLZ: '03-31', BIEL: '136.35' },
  ]);
});

test.each([
  // Until 15 February December's tax is recalculated: 340.70 in place of 291.55.
  ['2026-02-15', '114.71', '0.00', '2457.90', '3.200,00', ['118.40', '111.00']],
  // Afterwards 200.00 less 18.07 % is paid, and four fifths of it join February's base.
  ['2026-02-16', '163.86', '163.86', '2588.99', '3.000,00', ['111.00', '118.40']],
])(
  'last December, recalculated on %s',
  async (date, difference, backPay, taxBase, stated, levies) => {
    const { clerk } = await newPayroll(office);
    const anna = await clerk.post('/employees', {
      ...ANNA,
      entryDate: '2025-12-01',
      specialPayments: false,
    });
    await closeMonths(clerk, '2025-12', '2026-01');
    await clerk.put(entryPath(anna, '2025-12'), { lines: [{ wageType: '300', amount: '200.00' }] });

    expect((await clerk.run('/recalculations', { from: '2025-12', date })).people).toMatchObject([
      { difference, backPay },
    ]);
    expect((await clerk.get('/payroll-months/2025-12')).rows).toMatchObject([
      { state: 'settled', settlement: { svEmployee: '578.24' } },
    ]);
    const { settled } = await settleMonths(clerk, '2026-02');
    const { bases } = await clerk.get<Payslip>(`/payroll-settlements/${settled[0]?.settlementId}`);
    expect(bases.find(({ key }) => key === 'taxBase')?.figure.value).toBe(taxBase);

    const [statement] = await pdfPages(
      await clerk.download('/payroll-years/2025/wage-statements/print'),
    );
    expect(statement).toContain(`(210) ${stated}`);
    const { rows } = await clerk.get('/reports/tax-office-list?from=2025-12&to=2026-02');
    expect([rows[0].db, rows[2].db]).toEqual(levies);
  },
);

test('recalculating gives the same year as entering the right values from the start', async () => {
  const { clerk } = await newPayroll(office);
  const months = eachMonth('2026-01', '2026-12');
  const pay = fc.integer({ min: 400, max: 9000 }).map((euros) => `${euros}.00`);
  const cases = await fc.sample(
    fc.record({
      first: pay,
      second: pay,
      from: fc.constantFrom(...months),
      bonus: pay,
      bonusIn: fc.constantFrom(...months),
    }),
    { seed: 2026, numRuns: 8 },
  );
  async function correct(
    employee: Employee,
    { from, second, bonus, bonusIn }: (typeof cases)[number],
  ) {
    await changePay(clerk, employee, from, second);
    await clerk.put(entryPath(employee, bonusIn), { lines: [{ wageType: '340', amount: bonus }] });
  }
  const twins = [];
  for (const each of cases) {
    const person = { ...ANNA, svNumber: null, monthlyPay: each.first };
    const [right, late] = [
      await clerk.post('/employees', person),
      await clerk.post('/employees', person),
    ];
    await correct(right, each);
    twins.push({ right, late, each });
  }
  await closeMonths(clerk, '2026-01', '2026-12');
  const accountOf = ({ number }: Employee) =>
    clerk.get<ReportPage>(`/reports/wage-account?employee=${number}&to=2026-12`);
  const paid = [];
  for (const { late, each } of twins) {
    paid.push((await accountOf(late)).totals.payout);
    await correct(late, each);
  }
  const { people } = await clerk.run<Recalculation>('/recalculations', {
    from: '2026-01',
    date: '2027-01-20',
  });

  for (const [at, { right, late }] of twins.entries()) {
    const [wanted, actual] = [await accountOf(right), await accountOf(late)];
    const figures = ({ rows }: ReportPage) =>
      rows.map(({ gross, svEmployee, taxBase, taxBaseSpecial, wageTax, payout }) => [
        gross,
        svEmployee,
        taxBase,
        taxBaseSpecial,
        wageTax,
        payout,
      ]);
    expect(figures(actual)).toEqual(figures(wanted));
    expect(
      Money.of(String(paid[at]))
        .plus(Money.of(people[at]?.difference ?? 0))
        .toString(),
    ).toBe(wanted.totals.payout);
  }
}, 60_000);

test('closing names who is unsettled, and only the last month reopens', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', { ...ANNA, birthDate: '1967-05-01', svNumber: null });
  await closeMonths(clerk, '2026-10', '2026-11');
  expect((await clerk.refusal('POST', '/payroll-months/2026-12/close', {})).detail).toContain(
    'Anna Gruber',
  );
  expect((await clerk.refusal('POST', '/payroll-months/2026-10/reopen')).status).toBe(409);
  await clerk.post('/payroll-months/2026-11/reopen');
  expect(await clerk.get('/payroll-months/2026-11')).toMatchObject({
    closed: false,
    openMonth: '2026-11',
  });

  await closeMonths(clerk, '2026-11', '2026-12');
  expect((await clerk.refusal('POST', '/payroll-months/2026-12/reopen')).status).toBe(409);
  await clerk.patch(`/employees/${anna.id}`, { birthDate: '1980-01-01', version: anna.version });
  const firstChange = async (query: string) =>
    (await clerk.get(`/reports/payroll-year-change?${query}`)).rows[0];
  expect(await firstChange('')).toMatchObject({
    name: '1 Anna Gruber',
    remark: expect.stringContaining('60'),
  });
  expect((await firstChange('current=true')).name).not.toContain('Gruber');
  expect((await clerk.refusal('POST', '/recalculations', { from: '2025-12' })).code).toBe(
    'recalculation-too-early',
  );
  expect((await clerk.refusal('POST', '/payroll-purges', { throughYear: 2999 })).code).toBe(
    'payroll-retention',
  );
});

test('years past their retention are purged, and their reports are not cancelled', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', { ...ANNA, entryDate: '2025-12-01' });
  await closeMonths(clerk, '2025-12', '2026-01');
  for (const month of ['2025-12', '2026-01'])
    await clerk.post(`/payroll-months/${month}/mbgm-files`);
  const due = async () =>
    (await clerk.get('/payroll-months/2026-01/elda-outbox')).due.filter(
      ({ kind }: { kind: string }) => kind === 'mbgm',
    );

  const purgeIn = (today: string, throughYear: number) =>
    transact(office.app.database, { companyId: clerk.companyId }, (db) =>
      purge({ ...publicContext(db, 'en'), today, companyId: clerk.companyId } as Context, {
        throughYear,
        inactiveOnly: false,
      }),
    );
  await expect(purgeIn('2032-12-31', 2025)).rejects.toMatchObject({ code: 'payroll-retention' });
  expect(await purgeIn('2033-01-01', 2025)).toMatchObject([
    { employeeId: anna.id, settlements: 1 },
  ]);

  expect((await clerk.get('/payroll-months')).items).toMatchObject([{ month: '2026-01' }]);
  expect(await due()).toEqual([]);
});
