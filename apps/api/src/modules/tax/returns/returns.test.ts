import { hasReference } from '@kontor/domain/testing';
import { finanzOnlineViolations } from '@kontor/formats/finanzonline/testing';
import { pdfPages } from '@kontor/formats/testing';
import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import {
  AUSTRIAN,
  boxesOf,
  closeAll,
  CUSTOMER,
  EU_SUPPLIER,
  GERMAN,
  newTrader,
  post,
  SUPPLIER,
} from '../example-books.ts';

const office = await sharedOffice();
const FILE_MARCH = '/vat-returns/2026-03/filings';

async function austrianMarch() {
  const company = await newTrader(office, AUSTRIAN);
  await post(company, ['AR', '2026-03-05', CUSTOMER, '4000', '17869.10']);
  await post(company, ['ER', '2026-03-06', SUPPLIER, '5010', '4757.04'], { taxCode: 'V20' });
  await post(company, ['ER', '2026-03-07', EU_SUPPLIER, '5010', '6434.90'], { taxCode: 'IG20' });
  await post(company, ['ER', '2026-03-08', EU_SUPPLIER, '5010', '1761.35'], { taxCode: 'RC20' });
  return company;
}

test('a month is filed once its batch is closed, and the VAT accounts are left empty', async () => {
  const company = await austrianMarch();
  expect((await company.refusal('POST', FILE_MARCH)).code).toBe('tax-period-has-staged-vouchers');
  await closeAll(company);
  const unseen = await company.refusal('POST', FILE_MARCH, { amount: '1.00' });
  expect(unseen.code).toBe('vat-amount-changed');

  const filed = await company.post(FILE_MARCH, { amount: '2185.34' });
  expect(filed).toMatchObject({ state: 'filed', dueDate: '2026-05-15', notices: [] });
  const balances = await company.balances();
  const vatAccounts = Object.entries(balances).filter(([number]) => /^[23]5/.test(number));
  expect(vatAccounts).toEqual([['3520', '-2185.34']]);

  const [xml, pdf] = filed.filings[0].files;
  expect([xml.name, pdf.name]).toEqual(['UVA-2026-03.xml', 'UVA-2026-03.pdf']);
  const content = await company.download(`/files/${xml.id}/content`);
  expect(content.toString()).toContain('<KZ022 type="kz">14890.92</KZ022>');
  expect(content.toString()).toContain('<FASTNR>269135729</FASTNR>');
  if (hasReference) expect(await finanzOnlineViolations(content, 'U30 01/2022')).toEqual([]);

  expect((await company.refusal('POST', FILE_MARCH)).code).toBe('nothing-to-file');
  const quarter = await company.refusal('POST', '/vat-returns/2026-Q1/filings');
  expect(quarter.code).toBe('tax-period-overlaps');
});

test('each box leads to lines that add up to it', async () => {
  const company = await austrianMarch();
  await post(company, ['BB', '2026-03-09', '2515', '2800', '300.00']);
  const { boxes } = await company.get('/vat-returns/2026-03');
  expect(boxes.map(({ number }) => number)).toContain('061');
  for (const { lines, base, amount } of boxes) {
    const query = new URLSearchParams(lines.parameters).toString();
    const { rows, totals } = await company.get(`/reports/${lines.key}?${query}`);
    expect(rows).toHaveLength(1);
    expect(base ? totals.base : totals.tax).toBe(amount);
  }
});

test('a late invoice flags the month, and the correction posts the difference', async () => {
  const company = await austrianMarch();
  await closeAll(company);
  await company.post(FILE_MARCH);
  await post(company, ['AR', '2026-03-30', CUSTOMER, '4000', '120.00']);
  const { items } = await company.get('/vat-returns?year=2026');
  expect(items[2]).toMatchObject({ state: 'changed', amount: '2205.34', filedAmount: '2185.34' });

  await closeAll(company);
  await company.put('/period-locks/2026-03');
  const locked = await company.refusal('POST', FILE_MARCH, { postingDate: '2026-03-31' });
  expect(locked.code).toBe('period-locked');
  expect((await company.get('/files?kind=vat-return')).items).toHaveLength(2);

  const { filings } = await company.post(FILE_MARCH, { postingDate: '2026-04-20' });
  expect(filings.map(({ amount }) => amount)).toEqual(['2205.34', '2185.34']);
  expect(filings[0].files[0].name).toBe('UVA-2026-03-Berichtigung-1.xml');
  expect((await company.get(`/vouchers/${filings[0].voucherId}`)).amount).toBe('20.00');
  expect(await company.get('/vat-returns/2026-04')).toMatchObject({ check: [], notices: [] });
});

test('what was posted to a VAT account without a code is named', async () => {
  const company = await austrianMarch();
  await post(company, ['BB', '2026-03-20', '2800', '3500', '50.00']);
  const { check, notices } = await company.get('/vat-returns/2026-03');
  expect(check).toContainEqual(
    expect.objectContaining({ booked: '3028.18', reported: '2978.18', difference: '50.00' }),
  );
  expect(notices.map(({ code }) => code)).toEqual(['vat-account-differs']);
});

test('foreign input VAT stays out of the return and on its account', async () => {
  const company = await newTrader(office, AUSTRIAN);
  await post(company, ['ER', '2026-03-06', SUPPLIER, '5010', '119.00'], { taxCode: 'VDE19' });
  await closeAll(company);
  expect(await company.post(FILE_MARCH)).toMatchObject({ amount: '0.00', check: [] });
  expect((await company.balances())[2530]).toBe('19.00');
});

test('what FinanzOnline would refuse is named first', async () => {
  const company = await newTrader(office, {});
  await post(company, ['AR', '2026-03-05', CUSTOMER, '4820', '90.00'], { taxCode: 'UFR' });
  await closeAll(company);
  const codesOf = async (period: string) =>
    (await company.get(`/vat-returns/${period}`)).obstacles.map(({ code }) => code);
  expect(await codesOf('2026-03')).toEqual(['tax-number-invalid', 'exemption-missing']);
  expect(await codesOf('2900-01')).toContain('tax-period-running');
  expect((await company.refusal('GET', '/vat-returns/2026-13')).code).toBe('tax-period-invalid');
});

test('a German correction is marked, and December credits the special prepayment', async () => {
  const company = await newTrader(office, { ...GERMAN, fiscalYearStart: '2025-01-01' });
  await company.patch('/vat-settings', { extended: true, version: 1 });
  await post(company, ['BB', '2025-02-10', '1781', '1200', '100.00']);
  await post(company, ['AR', '2025-12-05', CUSTOMER, '8400', '1191.00']);
  await closeAll(company);
  expect(await company.get('/vat-returns/2025-02')).toMatchObject({ amount: '0.00', notices: [] });
  expect(await boxesOf(company, '2025-12')).toEqual({ 81: '1000.00', 39: '100.00', due: '90.00' });

  const filed = await company.post('/vat-returns/2025-12/filings');
  expect(filed).toMatchObject({ dueDate: '2026-02-10', rounding: '-0.16', notices: [] });
  expect(await company.balances('from=2025-01&to=2025-12')).toEqual({
    1200: '-100.00',
    1400: '1191.00',
    1780: '-90.00',
    2700: '-0.16',
    8400: '-1000.84',
  });

  await post(company, ['AR', '2025-12-06', CUSTOMER, '8400', '119.00']);
  await closeAll(company);
  const { filings } = await company.post('/vat-returns/2025-12/filings');
  const [sheet] = await pdfPages(
    await company.download(`/files/${filings[0].files[0].id}/content`),
  );
  expect(sheet).toContain('Kennzahl 10 (berichtigte Anmeldung): 1');
  expect(sheet).toContain('81 Steuerpflichtige Umsätze zu 19 % 1.100 209,00');
});

test('an auditor reads but does not file, and a payroll clerk sees nothing', async () => {
  const company = await austrianMarch();
  const auditor = await office.newMember(company, 'auditor');
  expect((await auditor.get('/vat-returns/2026-03')).amount).toBe('2185.34');
  expect((await auditor.refusal('POST', FILE_MARCH)).code).toBe('forbidden');
  const clerk = await office.newMember(company, 'payroll-clerk');
  expect((await clerk.refusal('GET', '/vat-returns/2026-03')).code).toBe('forbidden');
});
