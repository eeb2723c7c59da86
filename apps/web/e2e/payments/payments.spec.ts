import { hasReference } from '@kontor/domain/testing';
import { sepaViolations } from '@kontor/formats/sepa/testing';
import { downloadFrom, expect, expectAccessible, test, typeFields } from '../fixtures.ts';

test('an accountant pays an invoice with discount, downloads the file and cancels the run', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.post('/banks', { name: 'Giro', iban: 'AT611904300234573201' });
  const terms = { netDays: 30, discountDays: 8, discountPercent: '2' };
  const maier = { name: 'Holz Maier', iban: 'DE02120300000000202051', ...terms };
  await company.post('/partners', { number: '300001', kind: 'supplier', ...maier });
  await company.post('/partners', { number: '300002', kind: 'supplier', name: 'Gruber' });
  const invoice = { type: 'ER', date: '2026-03-02', contraAccount: '5010', taxCode: 'V20' };
  for (const [account, number, amount] of [
    ['300001', '4711', '1200.00'],
    ['300001', '4712', '600.00'],
    ['300002', 'B1', '60.00'],
  ]) {
    await company.post('/vouchers', { ...invoice, account, number, amount });
  }
  const unpaid = await company.balances();

  await company.openAs('accountant', 'payment-proposal');
  await expect(page.getByLabel('Ausführung am')).toBeFocused();
  await typeFields(page, '0903', '');
  await expect(page.getByRole('row', { name: 'Summe 36,00 1.764,00' })).toBeVisible();
  await expect(page.getByRole('button', { name: /Die IBAN fehlt.* Gruber/ })).toBeVisible();
  await expectAccessible(page);
  for (const key of ['ArrowDown', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  await expect(page.getByLabel('4712 zahlen')).not.toBeChecked();
  await page.keyboard.press('Control+Enter');
  await expect(page.getByRole('dialog')).toContainText('Eine Überweisung über 1.176,00 €');
  await page.getByRole('button', { name: 'Datei erstellen und buchen' }).press('Enter');

  await expect(page.getByRole('heading', { name: 'Zahlungslauf 1' })).toBeVisible();
  const file = await downloadFrom(page.getByRole('button', { name: 'SEPA-Datei herunterladen' }));
  expect(file.toString()).toContain('<Ustrd>Re. 4711 EUR 1.176,00 (Skonto 24,00)</Ustrd>');
  if (hasReference) expect(await sepaViolations(file)).toEqual([]);
  expect(await company.balances()).toMatchObject({ '2890': '-1176.00', '3300': '-660.00' });

  await page.getByRole('button', { name: 'Lauf stornieren' }).click();
  await expect(page.getByRole('dialog')).toContainText('Das Storno hält keine Zahlung auf');
  await page.getByRole('dialog').getByRole('button', { name: 'Lauf stornieren' }).click();
  await expect(page.getByText('Dieser Lauf ist storniert.')).toBeVisible();
  expect(await company.balances()).toEqual(unpaid);
});

test('a bookkeeper pays VAT through a link that fills the form', async ({ page, newCompany }) => {
  const company = await newCompany({ taxNumber: '269135729' });
  await company.post('/banks', { name: 'Giro', iban: 'AT611904300234573201' });
  const link = 'tax-payment?kind=U&period=2026-01&amount=3600.00';
  await company.openAs('bookkeeper', link);
  await expect(page.getByText('2601+360000U')).toBeVisible();
  await typeFields(page, '1603', '', '', 'AT04 0100 0000 0552 4543');
  await page.keyboard.press('Control+Enter');

  const file = await downloadFrom(page.getByRole('button', { name: 'SEPA-Datei herunterladen' }));
  expect(file.toString()).toMatch(/2026-03-16.*269135729.*TAXS.*2601\+360000U/s);
  await company.open(link);
  await expect(page.getByText('Für U 01/2026 wurden schon 3.600,00 €')).toBeVisible();
});
