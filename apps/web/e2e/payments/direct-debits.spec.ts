import { hasReference } from '@kontor/domain/testing';
import { sepaViolations } from '@kontor/formats/sepa/testing';
import { downloadFrom, expect, expectAccessible, test, typeFields } from '../fixtures.ts';

test('an accountant sets up mandates, mends one in the run, collects, and records a return', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.post('/banks', { name: 'Giro', iban: 'AT611904300234573201' });
  const invoice = { type: 'AR', date: '2026-03-02', contraAccount: '4000', taxCode: 'U20' };
  for (const [account, name, iban, amount] of [
    ['200001', 'Auer', 'AT483200000012345864', '19.99'],
    ['200002', 'Berger', 'DE02120300000000202051', '600.00'],
  ]) {
    await company.post('/partners', { number: account, kind: 'customer', name, iban, netDays: 0 });
    await company.post('/vouchers', { ...invoice, account, number: `R-${name}`, amount });
  }

  await company.openAs('accountant', 'payment-settings');
  await page.getByRole('textbox', { name: 'Gläubiger-ID' }).fill('AT61ZZZ01234567890');
  await page.keyboard.press('Control+Enter');
  await expect(page.getByRole('img', { name: 'erledigt' })).toHaveCount(2);

  await company.open('partner-bank-accounts');
  await page.getByRole('button', { name: 'Mandate ausfüllen' }).click();
  await page.getByRole('button', { name: 'Ausfüllen', exact: true }).click();
  await expect(page.getByLabel('Mandatsreferenz Berger')).toHaveValue('200002-1');
  await page.getByLabel('Unterschrift Auer').fill('1501');
  await page.getByText('Bankdaten', { exact: true }).click();
  await page.getByLabel('Abweichender Kontoinhaber Berger').fill('Eva Berger');
  await page.getByText('Mandate', { exact: true }).click();
  await page.getByRole('button', { name: '2 Konten speichern' }).click();
  await expect(page.getByRole('row', { name: /Berger.*Unterschrift fehlt/ })).toBeVisible();
  await expectAccessible(page);

  await company.open('debit-proposal');
  await expect(page.getByLabel('Einzug am')).toBeFocused();
  await typeFields(page, '0903', '');
  await page.getByRole('button', { name: /Das Datum der Unterschrift fehlt/ }).click();
  await page.getByRole('dialog').getByLabel('Unterschrift').fill('2001');
  await page.keyboard.press('Control+Enter');
  await expect(page.getByRole('row', { name: 'Summe 619,99' })).toBeVisible();
  await page.getByRole('button', { name: 'Zur Prüfung vormerken' }).click();

  await page.getByRole('button', { name: 'Text für Auer ändern' }).click();
  await page.getByRole('dialog').getByLabel('Verwendungszweck').fill('Miete März');
  await page.keyboard.press('Control+Enter');
  await expect(page.getByRole('cell', { name: 'Miete März' })).toBeVisible();
  await page.getByRole('button', { name: 'Freigeben' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Freigeben' }).click();

  const file = await downloadFrom(page.getByRole('button', { name: 'SEPA-Datei herunterladen' }));
  expect(file.toString()).toMatch(/FRST.*200001-1.*2026-01-15.*Miete März.*200002-1.*Eva Berger/s);
  if (hasReference) expect(await sepaViolations(file)).toEqual([]);
  expect(await company.balances()).toMatchObject({ '2890': '619.99' });

  await page.getByRole('button', { name: 'Rückleitung von Eva Berger erfassen' }).click();
  await page.getByRole('dialog').getByLabel('Datum').fill('1203');
  await page.getByLabel('Grund').selectOption('AM04');
  await page.getByRole('button', { name: 'Zahlung zurücknehmen' }).click();
  await expect(page.getByText('Zurück am 12.03.2026: Keine Deckung')).toBeVisible();
  expect(await company.balances()).toMatchObject({ '2890': '19.99', '2000': '600.00' });

  await page.getByRole('button', { name: 'Rückleitung von Eva Berger zurücknehmen' }).click();
  await page.getByRole('button', { name: 'Wieder buchen' }).click();
  await expect.poll(() => company.balances()).toMatchObject({ '2890': '619.99' });
});
