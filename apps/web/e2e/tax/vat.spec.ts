import { hasReference } from '@kontor/domain/testing';
import { finanzOnlineViolations } from '@kontor/formats/finanzonline/testing';
import { downloadFrom, expect, expectAccessible, test, type Company } from '../fixtures.ts';

const AUSTRIAN = { vatId: 'ATU00000006', taxNumber: '269135729' };
const SALE = { type: 'AR', number: 'R1', date: '2026-03-02', account: '200001' };
const ITALIAN = { number: '200001', kind: 'customer', name: 'Mobili Nord', vatId: 'IT00000000001' };

async function postAndClose(company: Company, voucher: object) {
  const { batchId } = await company.post('/vouchers', { ...SALE, ...voucher });
  await company.run(`/batches/${batchId}/close`);
}

test('a bookkeeper checks and files the VAT return, then corrects it', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany(AUSTRIAN);
  await company.post('/partners', { number: '200001', kind: 'customer', name: 'Huber' });
  await postAndClose(company, { contraAccount: '4000', amount: '1200.00' });

  await company.openAs('bookkeeper', 'vat-returns');
  await page.getByRole('row', { name: /März 2026/ }).click();
  await page.getByRole('row', { name: /^022/ }).getByRole('button', { name: '200,00' }).click();
  await expect(page.getByRole('dialog')).toContainText('§ 10 Abs. 1 UStG 1994');
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Zu versteuern mit 20 %' }).click();
  await expect(page.getByRole('row', { name: /R1 4000.*1\.000,00 200,00/ })).toBeVisible();
  await page.goBack();

  await page.getByRole('button', { name: 'Voranmeldung erstellen' }).click();
  await page.getByRole('button', { name: 'Festhalten und buchen' }).click();
  const xml = await downloadFrom(page.getByRole('button', { name: 'XML für FinanzOnline' }));
  expect(xml.toString()).toContain('<KZ022 type="kz">1000.00</KZ022>');
  if (hasReference) expect(await finanzOnlineViolations(xml, 'U30 01/2022')).toEqual([]);

  await postAndClose(company, { number: 'R2', contraAccount: '4000', amount: '120.00' });
  await page.reload();
  await expect(page.getByText('Danach geändert')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Berichtigung erstellen' }).click();
  await page.getByRole('button', { name: 'Festhalten und buchen' }).click();
  await page.getByRole('tab', { name: 'Meldungen' }).click();
  await expect(page.getByRole('row', { name: /Berichtigung 1.*220,00/ })).toBeVisible();
  expect(await company.balances()).toMatchObject({ '3520': '-220.00' });
});

test('a German accountant changes to quarters and files the EC sales list', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany({ country: 'DE', chart: 'SKR03', vatId: 'DE000000011' });
  await company.post('/partners', ITALIAN);
  await postAndClose(company, { contraAccount: '8125', amount: '1000.60' });

  await company.openAs('accountant', 'vat-settings');
  await page.getByLabel('Zusammenfassende Meldung').selectOption('Vierteljährlich');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByText('Gespeichert.')).toBeVisible();

  await company.open('sales-lists');
  await page.getByRole('row', { name: /1\. Quartal 2026/ }).click();
  await page.getByRole('button', { name: 'Meldung erstellen' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Meldung erstellen' }).click();
  const csv = await downloadFrom(page.getByRole('button', { name: 'CSV für ELSTER' }));
  expect(csv.toString()).toContain('IT00000000001,1000,L');
});
