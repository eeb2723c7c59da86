import { expect, expectAccessible, test, typeFields } from '../fixtures.ts';

test('a bookkeeper buys, depreciates, partly scraps and sells an asset', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.post('/partners', { number: '300001', kind: 'supplier', name: 'Aigner' });
  await company.post('/partners', { number: '200001', kind: 'customer', name: 'Huber' });
  const invoice = {
    type: 'ER',
    number: 'R-7',
    date: '2026-01-12',
    account: '300001',
    contraAccount: '0400',
  };
  const voucher = await company.post('/vouchers', {
    ...invoice,
    amount: '14400.00',
    taxCode: 'V20',
    text: 'Vier Pressen',
  });

  await company.openAs('bookkeeper', `vouchers/${voucher.id}`);
  await page.getByRole('link', { name: 'Als Anlage erfassen' }).click();
  await expect(page.getByLabel('Anschaffungskosten')).toHaveValue('12.000,00');
  await page.getByLabel('Nutzungsdauer (Jahre)', { exact: true }).fill('5');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByRole('row', { name: /10001 Vier Pressen/ })).toBeVisible();

  await page.getByRole('link', { name: 'AfA-Lauf' }).click();
  await page.getByRole('button', { name: 'AfA buchen' }).click();
  await expect(page.getByRole('heading', { name: 'Perioden-AfA März 2026' })).toBeVisible();
  await page.getByRole('link', { name: '10001' }).click();

  // A quarter leaves in the first half-year: 3,000.00 less 300.00 of depreciation.
  await page.getByRole('button', { name: 'Bewegung erfassen' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Bewegung', { exact: true }).selectOption('Teilabgang');
  await dialog.getByLabel('Datum').click();
  await typeFields(page, '2004', '3.000,00');
  await expect(
    dialog.getByRole('row', { name: '2027 2.400,00 1.800,00 7.200,00 5.400,00' }),
  ).toBeVisible();
  await expect(dialog.getByRole('row', { name: /7830 0400 2.700,00/ })).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Speichern' }).click();
  await expect(
    page.getByRole('row', { name: '2026 12.000,00 -2.700,00 2.100,00 7.200,00' }),
  ).toBeVisible();

  await page.getByRole('tab', { name: 'Bewegungen' }).click();
  await page.getByRole('button', { name: 'Zurücknehmen' }).click();
  await expect(
    dialog.getByRole('row', { name: '2027 1.800,00 2.400,00 5.400,00 7.200,00' }),
  ).toBeVisible();
  await dialog.getByRole('button', { name: 'Abbrechen' }).click();

  await page.getByRole('link', { name: 'Verkaufen' }).click();
  await page.getByLabel('Kunde').fill('200001');
  await page.getByLabel('Rechnungsnummer').click();
  await typeFields(page, 'AV-1', '1509');
  await page.getByLabel('Erlös netto').fill('8000');
  await expect(page.getByRole('button', { name: '800,00' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Verkauf buchen' }).click();
  await expect(page.getByRole('heading', { name: /Anlagenverkauf AV-1/ })).toBeVisible();

  await company.open('depreciation-runs');
  await page.getByLabel('Art').selectOption('Jahres-AfA');
  await page.getByRole('button', { name: 'AfA buchen' }).click();
  await expect(page.getByRole('heading', { name: 'Jahres-AfA Dezember 2026' })).toBeVisible();

  const balances = await company.balances();
  expect(balances).toMatchObject({
    '4630': '-8000.00',
    '7020': '2100.00',
    '7820': '7200.00',
    '7830': '2700.00',
  });
  expect(balances).not.toHaveProperty('0400');
  expect((await company.get('/open-items?account=200001')).items).toMatchObject([
    { number: 'AV-1', openAmount: '9600.00' },
  ]);
});
