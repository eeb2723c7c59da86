import { hasReference, referencePath } from '@kontor/domain/testing';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from '../fixtures.ts';

const GERMAN = { country: 'DE', chart: 'SKR03' };

async function chooseByKeyboard(page: Page, name: string) {
  await expect(page.getByRole('button', { name: /Datei wählen/ })).toBeFocused();
  const chooser = page.waitForEvent('filechooser');
  await page.keyboard.press('Enter');
  await (await chooser).setFiles(referencePath(`formats/datev/${name}`));
}

test("a bookkeeper imports both of DATEV's sample batches", async ({ page, newCompany }) => {
  test.skip(!hasReference, 'The reference folder is missing');
  const company = await newCompany(GERMAN);
  // Playwright takes over the file dialogue only a moment after its first listener is added.
  page.on('filechooser', () => undefined);
  await company.openAs('bookkeeper', 'imports');

  await chooseByKeyboard(page, 'EXTF_Buchungsstapel_v13.csv');
  await expect(page.getByLabel('Wirtschaftsjahr 2024 eröffnen')).toBeChecked();
  await expect(page.getByText(/8401\s\(U19\), 8405\s\(U19\)/)).toBeVisible();
  await expect(page.getByRole('row', { name: /^25 Das neue Konto 8050/ })).toBeVisible();
  await expect(page.getByRole('button', { name: '50 Zeilen importieren' })).toBeDisabled();
  await expectAccessible(page);

  await page.getByLabel('Konto 8050').selectOption('Keine Steuer');
  await page.getByRole('button', { name: 'Übrige ohne Steuer' }).click();
  await expect(
    page.getByRole('row', { name: /AR 48400 8401 100,18 U19 Test Anzahlung/ }),
  ).toBeVisible();
  await page.getByRole('button', { name: '54 Zeilen importieren' }).click();
  await page.getByRole('main').getByRole('link', { name: 'Saldenliste' }).click();
  await expect(page.getByRole('row', { name: /^1776 .*19\.213,23/ })).toBeVisible();

  await company.open('imports');
  await chooseByKeyboard(page, 'EXTF_Buchungsstapel_v9_small.csv');
  await expect(page.getByLabel('Wirtschaftsjahr 2018 eröffnen')).toBeChecked();
  await page.getByRole('button', { name: '2 Zeilen importieren' }).click();
  await page.getByRole('link', { name: 'Nächste Datei' }).click();
  await expect(page.getByRole('row', { name: /DATEV-Buchungsstapel/ })).toHaveCount(2);
  expect(await company.balances('from=2018-02&to=2018-02')).toMatchObject({ 8400: '-5000.00' });

  await chooseByKeyboard(page, 'EXTF_Buchungsstapel_v9_small.csv');
  await expect(page.getByRole('alert')).toContainText('wurde schon als');
  await expect(page.getByRole('button', { name: '2 Zeilen importieren' })).toBeDisabled();
});

test('a row with an unknown tax key is left out only on purpose', async ({ page, newCompany }) => {
  const company = await newCompany(GERMAN);
  await company.openAs('bookkeeper', 'imports');
  const lines = [
    'EXTF;700;21;Buchungsstapel;13;;;;;;;;20260101;4',
    'Umsatz;Soll/Haben;;;;;Konto;Gegenkonto;BU-Schlüssel;Belegdatum',
    '119,00;H;;;;;1000;4930;9;0203',
    '107,00;H;;;;;1000;4940;77;0303',
    '238,00;H;;;;;1000;4930;78;0403',
  ];
  const buffer = Buffer.from(`${lines.join('\r\n')}\r\n`);
  await page.getByLabel('Datei').setInputFiles({ name: 'EXTF.csv', mimeType: 'text/csv', buffer });

  const skipped = page.getByLabel('Diese Zeilen auslassen');
  await skipped.fill('4;5');
  await skipped.press('Enter');
  await expect(skipped).toHaveAccessibleDescription(/Bitte Zeilennummern/);
  await skipped.fill('4-5');
  await skipped.press('Enter');
  await expect(page.getByRole('button', { name: '1 Zeile importieren' })).toBeEnabled();
  await skipped.clear();
  await skipped.press('Enter');

  await page.getByLabel('Schlüssel 77').selectOption('V7');
  const start = page.getByRole('button', { name: '2 Zeilen importieren' });
  await expect(start).toBeDisabled();
  await page.getByLabel('Die fehlerhafte Zeile auslassen').check();
  await start.click();

  const leftOut = page.getByRole('table', { name: 'Ausgelassene Zeilen' });
  await expect(leftOut.getByRole('row', { name: /^5 Den Steuerschlüssel 78/ })).toBeVisible();
  expect(await company.balances()).toMatchObject({ 1571: '7.00', 1576: '19.00' });
});
