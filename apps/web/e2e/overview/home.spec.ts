import { expect, expectAccessible, test } from '../fixtures.ts';

test('the home screen leads from the first steps to the work of the month', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.openAs('accountant');
  await expect(page.getByRole('heading', { name: 'Erste Schritte' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Bankkonto anlegen' }).click();
  await expect(page).toHaveURL(/\/banks$/);

  const sale = { type: 'KE', number: 'K1', date: '2026-03-02', amount: '1200.00' };
  await company.post('/vouchers', { ...sale, account: '2700', contraAccount: '4000' });
  await company.open('');
  await expect(page.getByRole('definition')).toHaveText(['1.200,00', '0,00', '0,00', '1.000,00']);
  const vatReturn = page.getByRole('row', { name: /USt-Voranmeldung März 2026/ });
  await expect(vatReturn).toContainText(/Zahllast 200,00.*15\.05\.2026/);
  await expect(page.getByRole('img', { name: 'Erträge und Aufwand' })).toBeVisible();
  await expectAccessible(page);
  await vatReturn.getByRole('link').click();
  await expect(page.getByText('enthält Belege dieses Zeitraums')).toBeVisible();
});
