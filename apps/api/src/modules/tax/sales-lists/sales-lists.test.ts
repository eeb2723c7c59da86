import { hasReference } from '@kontor/domain/testing';
import { finanzOnlineViolations } from '@kontor/formats/finanzonline/testing';
import { expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';
import {
  AUSTRIAN,
  closeAll,
  CUSTOMER,
  EU_CUSTOMER,
  GERMAN,
  newTrader,
  openItemId,
  post,
} from '../example-books.ts';

const office = await sharedOffice();

async function file(company: Client, period: string) {
  await closeAll(company);
  const { filings } = await company.post(`/ec-sales-lists/${period}/filings`);
  return company.download(`/files/${filings[0].files[0].id}/content`);
}

test("goods and services are listed apart, net of discount, under the invoice's VAT ID", async () => {
  const company = await newTrader(office, AUSTRIAN);
  await post(company, ['AR', '2026-03-05', EU_CUSTOMER, '4100', '1000.60']);
  await post(company, ['AR', '2026-03-06', EU_CUSTOMER, '4110', '300.00']);
  const { items } = await company.get('/partners');
  const { id, version } = items.find(({ number }) => number === EU_CUSTOMER);
  await company.patch(`/partners/${id}`, { vatId: 'IT00000000002', version });
  const itemId = await openItemId(company, EU_CUSTOMER);
  const clearing = [{ openItemId: itemId, amount: '980.60', discount: '20.00' }];
  await post(company, ['EZ', '2026-03-10', EU_CUSTOMER, '2800', '980.60'], { clearing });

  expect((await company.get('/ec-sales-lists/2026-03')).sales).toMatchObject([
    { vatId: 'IT00000000001', kind: 'goods', amount: '980.60', euros: '981' },
    { vatId: 'IT00000000001', kind: 'services', euros: '300' },
  ]);
  const lines = await company.get('/reports/eu-sales?from=2026-03&to=2026-03&vatId=IT00000000001');
  expect([lines.rows.length, lines.totals.amount]).toEqual([3, '1280.60']);

  const xml = await file(company, '2026-03');
  expect(xml.toString()).toContain('<SUM_BGL type="kz">981</SUM_BGL>');
  if (hasReference) expect(await finanzOnlineViolations(xml, 'U13')).toEqual([]);
  const periods = (await company.get('/ec-sales-lists?year=2026')).items;
  expect(periods.slice(1, 3).map(({ state }) => state)).toEqual(['not-needed', 'filed']);
});

test('a list that has become empty is withdrawn', async () => {
  const company = await newTrader(office, AUSTRIAN);
  const invoice = await post(company, ['AR', '2026-03-05', EU_CUSTOMER, '4100', '1000.00']);
  await file(company, '2026-03');
  await company.post(`/vouchers/${invoice}/reverse`, {});
  expect(await company.get('/ec-sales-lists/2026-03')).toMatchObject({
    state: 'changed',
    sales: [{ euros: '0', filedEuros: '1000' }],
  });
  expect((await file(company, '2026-03')).toString()).toContain('<GESAMTRUECK>J</GESAMTRUECK>');
});

test('a German list is a CSV file, and its correction has only what changed', async () => {
  const company = await newTrader(office, GERMAN);
  await post(company, ['AR', '2026-01-05', EU_CUSTOMER, '8125', '1000.60']);
  await post(company, ['AR', '2026-03-05', EU_CUSTOMER, '8336', '300.00']);
  const linesOf = (csv: Buffer) => csv.toString().trim().split('\r\n').slice(3);
  expect(linesOf(await file(company, '2026-Q1'))).toEqual([
    'IT00000000001,1000,L',
    'IT00000000001,300,S',
  ]);
  await post(company, ['AG', '2026-03-09', EU_CUSTOMER, '8336', '50.00']);
  expect(linesOf(await file(company, '2026-Q1'))).toEqual(['IT00000000001,250,S']);
});

test("an imported sale takes the partner's VAT ID, and a missing one is named", async () => {
  const company = await newTrader(office, GERMAN);
  const header = 'EXTF;700;21;;13;;;;;;;;20260101;5'.split(';');
  const rows = [CUSTOMER, EU_CUSTOMER].map((account) => `500,00;S;;;;;${account};81250;;0203;R1`);
  const datev = [header, ['Umsatz'], ...rows.map((row) => row.split(';'))].map((fields) =>
    Array.from({ length: 125 }, (_, index) => fields[index] ?? '').join(';'),
  );
  await company.run('/imports', Buffer.from(datev.join('\r\n')));
  await closeAll(company);

  const { sales, obstacles } = await company.get('/ec-sales-lists/2026-03');
  expect(sales.map(({ vatId }) => vatId)).toEqual(['IT00000000001', null]);
  const [partner] = (await company.get(`/partners?search=${CUSTOMER}`)).items;
  expect(obstacles).toMatchObject([{ link: { target: 'partner', key: partner.id } }]);
  const { detail } = await company.refusal('POST', '/ec-sales-lists/2026-03/filings');
  expect(detail).toContain('200001 Huber has no VAT ID');
});
