import { ublInvoice } from '../../../../packages/formats/src/e-invoice/testing/index.ts';
import { downloadFrom, expect, expectAccessible, test } from '../fixtures.ts';

test('an e-invoice becomes a closed voucher and goes to the adviser', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.openAs('accountant', 'imports');
  const file = { name: 'Rechnung.xml', mimeType: 'text/xml', buffer: ublInvoice() };
  await page.getByLabel('Datei', { exact: true }).setInputFiles(file);
  await expect(page.getByText('174,99 EUR')).toBeVisible();
  await page.getByRole('button', { name: 'Übernehmen und buchen' }).click();

  await expect(page.getByRole('heading', { name: 'Rechnung RE-4711' })).toBeVisible();
  await expect(page.getByRole('row', { name: '20 % von 100,00 19,99' })).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Konto in Zeile 1').fill('7600');
  await page.getByLabel('Konto in Zeile 2').fill('5010');
  await page.getByRole('button', { name: 'Buchen', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Rechnung.pdf' })).toBeVisible();

  const [{ id, batchId }] = (await company.get('/vouchers')).items;
  await company.open(`batches/${batchId}`);
  await page.getByRole('button', { name: 'Festschreiben' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Festschreiben' }).click();
  await expect.poll(async () => (await company.get(`/vouchers/${id}`)).journalNumber).toBe(1);
  expect(await company.balances()).toMatchObject({ 2500: '19.99', 3300: '-174.99' });

  await company.open('exports');
  await page.getByRole('button', { name: 'Exportieren' }).click();
  const exported = await downloadFrom(page.getByRole('button', { name: 'BMD_NTCS_2026-03.csv' }));
  expect(exported.toString()).toContain(';ER;2;20;2;-119,99;19,99;');
});
