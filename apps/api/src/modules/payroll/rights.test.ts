import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { ANNA, BORIS, newPayroll } from './example-payroll.ts';
import { payroll } from './index.ts';

const office = await sharedOffice();
const { books, clerk, bankId } = await newPayroll(office);
const bookkeeper = await office.newMember(books, 'bookkeeper');
const auditor = await office.newMember(books, 'auditor');

const MONTH = '/payroll-months/2026-01';
const anna = await clerk.post('/employees', ANNA);
await clerk.post('/employees', { ...BORIS, group: 'salaried', monthlyPay: '3200.00' });
await clerk.run(`${MONTH}/settlements`, {});
await clerk.post(`${MONTH}/postings`, {});
const salaries = await clerk.post(`${MONTH}/salary-payments`, {
  bankId,
  executionDate: '2026-01-30',
});
const mbgm = await clerk.post(`${MONTH}/mbgm-files`);

const PERSONAL = /Gruber|Kova|1237010180|\b(3000\.00|3200\.00|2174\.08|2288\.78|542\.10|283\.82)/;

const COMPANY = '/companies/:companyId';
const routes = payroll.routes
  .map(({ endpoint }) => endpoint)
  .filter(({ path }) => path.startsWith(COMPANY))
  .map(({ method, path }) => ({
    method,
    path: path.slice(COMPANY.length).replace(/:\w+/g, anna.id),
  }));

test('a bookkeeper may call no payroll route, and an auditor none that changes', async () => {
  for (const { method, path } of routes) {
    expect((await bookkeeper.send(method, path)).statusCode, path).toBe(403);
    if (method !== 'GET' && !/(?<!raises|purges|recalculations)\/(preview|print)$/.test(path))
      expect((await auditor.send(method, path)).statusCode, path).toBe(403);
  }
  expect((await auditor.get(MONTH)).rows).toHaveLength(2);
});

test('a bookkeeper gets no payroll report, file or job result', async () => {
  for (const { key } of payroll.reports ?? []) {
    expect((await bookkeeper.send('GET', `/reports/${key}`)).statusCode, key).toBe(403);
  }
  expect((await bookkeeper.get('/files')).items).toEqual([]);
  for (const { id } of [salaries.file, mbgm]) {
    expect((await bookkeeper.send('GET', `/files/${id}/content`)).statusCode).toBe(403);
  }
  const { id } = await clerk.job(`${MONTH}/settlements`, {});
  expect((await bookkeeper.inCompany().send('GET', `/jobs/${id}`)).statusCode).toBe(404);
});

test('nothing that a bookkeeper can read shows a person or their pay', async () => {
  const reports = (await bookkeeper.get('/reports')).items.map(
    ({ key }: { key: string }) => `/reports/${key}`,
  );
  const journal = '/reports/journal?from=2026-01&to=2026-01';
  const others = ['/changes', '/changes?subject=employee', '/search?search=Gruber', '/batches'];
  for (const path of [...reports, journal, '/vouchers', ...others]) {
    expect(JSON.stringify(await bookkeeper.get(path)), path).not.toMatch(PERSONAL);
  }
  expect(JSON.stringify(await bookkeeper.get(journal))).toContain('6200.00');
  expect(JSON.stringify(await clerk.get('/changes'))).toMatch(PERSONAL);
});

test('the clerk who posted the month cannot read the ledger', async () => {
  expect((await clerk.send('GET', '/reports/trial-balance')).statusCode).toBe(403);
  expect((await clerk.send('GET', '/vouchers')).statusCode).toBe(403);
});
