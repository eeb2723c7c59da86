import { expect, expectAccessible, test, typeFields } from '../fixtures.ts';

test('a bookkeeper adds a supplier, mends its IBAN and finds the change logged', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.openAs('bookkeeper', 'partners');
  await page.getByRole('button', { name: 'Neuer Partner' }).click();
  await expect(page.getByLabel('Name')).toBeFocused();
  await typeFields(page, 'Holz Maier KG');
  await page.getByLabel('Art', { exact: true }).selectOption('Lieferant');
  await page.getByLabel('IBAN').fill('AT61 1904 3002 3457 3202');
  await page.keyboard.press('Control+Enter');

  await expect(page.getByLabel('IBAN')).toBeFocused();
  await expect(page.getByLabel('IBAN')).toHaveAccessibleDescription(/Prüfziffern stimmen nicht/);
  await expectAccessible(page);
  expect((await company.get('/partners')).items).toEqual([]);

  await page.getByLabel('IBAN').fill('AT61 1904 3002 3457 3201');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await page.getByRole('row', { name: /300001 Holz Maier KG Lieferant/ }).click();
  await page.getByLabel('Ort').fill('Wels');
  await page.keyboard.press('Escape');
  await page
    .getByRole('dialog', { name: 'Nicht gespeichert' })
    .getByRole('button', { name: 'Abbrechen' })
    .click();
  await page.getByRole('button', { name: 'Speichern' }).click();

  await page.getByRole('row', { name: /Holz Maier KG Lieferant Wels/ }).click();
  await page.getByRole('tab', { name: 'Verlauf' }).click();
  await expect(page.getByText('Ort: – → Wels')).toBeVisible();
});

test('Ctrl+K finds screens and records and ? shows the keys, in English too', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.openAs('accountant');
  await page.getByRole('button', { name: 'Test', exact: true }).click();
  await page.getByRole('menuitem', { name: 'English' }).click();

  await page.keyboard.press('Control+K');
  await page.getByRole('textbox', { name: 'Find' }).fill('tax codes');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Tax codes' })).toBeVisible();
  await page.keyboard.press('?');
  await expect(page.getByRole('table', { name: 'Everywhere' })).toContainText('Ctrl K');
  await page.keyboard.press('Escape');

  await page.keyboard.press('Control+K');
  await page.getByRole('textbox', { name: 'Find' }).fill('kassa');
  await page.getByRole('button', { name: /2700 Kassa/ }).click();
  await expect(page.getByRole('dialog', { name: '2700 Kassa' })).toBeVisible();
});
