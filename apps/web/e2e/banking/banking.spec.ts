import { exampleCamt } from '@kontor/formats/statements/testing';
import type { Page } from '@playwright/test';
import { downloadFrom, expect, expectAccessible, test, typeFields } from '../fixtures.ts';

const OWN = 'AT611904300234573201';
const PARTNER = 'DE02120300000000202051';
const date = '2026-03-09';

function textOf(file: Buffer, element: string) {
  return new RegExp(`<${element}>([^<]+)`).exec(file.toString())?.[1];
}

async function chooseFile(page: Page, name: string, buffer: Buffer) {
  await page.getByRole('link', { name: 'Auszug importieren' }).click();
  await page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer });
}

async function importAndMatch(page: Page) {
  await page.getByRole('button', { name: /Zeilen? importieren/ }).click();
  await page.getByRole('link', { name: 'Giro: Umsätze zuordnen' }).click();
}

test('an invoice is paid, and its statement leaves the transit account at zero', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.post('/banks', { name: 'Giro', iban: OWN });
  await company.post('/partners', {
    number: '300001',
    kind: 'supplier',
    name: 'Holz Maier',
    iban: PARTNER,
    netDays: 0,
  });
  const invoice = { type: 'ER', date: '2026-03-02', contraAccount: '5010', taxCode: 'V20' };
  await company.post('/vouchers', {
    ...invoice,
    account: '300001',
    number: '4711',
    amount: '1200.00',
  });

  await company.openAs('accountant', 'payment-proposal');
  await expect(page.getByLabel('Ausführung am')).toBeFocused();
  await typeFields(page, '0903', '');
  await expect(page.getByRole('row', { name: /Summe.*1\.200,00/ })).toBeVisible();
  await page.keyboard.press('Control+Enter');
  await page.getByRole('button', { name: 'Datei erstellen und buchen' }).click();
  const file = await downloadFrom(page.getByRole('button', { name: 'SEPA-Datei herunterladen' }));
  expect(await company.balances()).toMatchObject({ '2890': '-1200.00' });

  await page.getByRole('link', { name: 'Umsätze zuordnen' }).click();
  const entries = [
    { date, amount: '-1200.00', batchId: textOf(file, 'PmtInfId') },
    { date, amount: '-60.00', name: 'Tankstelle Nord', text: 'Karte 1' },
    { date, amount: '-72.00', name: 'Tankstelle Nord', text: 'Karte 2' },
  ];
  await chooseFile(page, 'Auszug.xml', exampleCamt({ iban: OWN, entries }));
  await importAndMatch(page);
  const panel = page.getByRole('region', { name: 'Umsatz' });
  await expect(panel).toContainText('Kennung unserer Zahlungsdatei');
  await expectAccessible(page);

  await page.keyboard.press('F2');
  await expect(panel).toContainText('Karte 1');
  await typeFields(page, '', '7330', 'V20', '');
  await expect(panel).toContainText('zuletzt 1-mal so gebucht');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Nichts offen.')).toBeVisible();
  await expect
    .poll(() => company.balances())
    .toEqual({ '2500': '222.00', '2800': '-1332.00', '5010': '1000.00', '7330': '110.00' });
});

test('a returned debit, read from a CSV that is mapped first, reopens its invoice', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  const { id: bankId } = await company.post('/banks', { name: 'Giro', iban: OWN });
  const { version } = await company.get('/payment-settings');
  await company.patch('/payment-settings', { creditorId: 'AT61ZZZ01234567890', version });
  const { id } = await company.post('/partners', {
    number: '200001',
    kind: 'customer',
    name: 'Auer',
    iban: PARTNER,
    netDays: 0,
  });
  const account = await company.get(`/partner-bank-accounts/${id}`);
  await company.patch(`/partner-bank-accounts/${id}`, {
    mandateId: 'M-1',
    signedOn: '2026-01-15',
    version: account.version,
  });
  const invoice = { type: 'AR', date: '2026-03-02', contraAccount: '4000', taxCode: 'U20' };
  await company.post('/vouchers', { ...invoice, account: '200001', number: 'A1', amount: '60.00' });
  const [item] = (await company.get('/open-items')).items;
  const order = {
    direction: 'debit',
    bankId,
    executionDate: date,
    items: [{ openItemId: item.id }],
  };
  const run = await company.post('/payment-runs', order);

  await company.openAs('bookkeeper', `payment-runs/${run.id}`);
  const file = await downloadFrom(page.getByRole('button', { name: 'SEPA-Datei herunterladen' }));
  await page.getByRole('link', { name: 'Umsätze zuordnen' }).click();
  const csv = `2026-03-09;Einzug;60,00;\n2026-03-13;Rücklastschrift;-63,50;${textOf(file, 'EndToEndId')}`;
  await chooseFile(page, 'Umsätze.csv', Buffer.from(csv));
  await page.getByRole('button', { name: 'Spalten zuordnen' }).click();
  await page.getByLabel('Buchungstag').selectOption('#1');
  await page.getByLabel('Buchungstext').selectOption('#2');
  await page.getByLabel('Betrag').selectOption('#3');
  await page.getByLabel('End-to-End-Referenz').selectOption('#4');
  await page.getByRole('button', { name: 'Übernehmen' }).click();
  await importAndMatch(page);

  await page.getByRole('row', { name: /Rücklastschrift/ }).click();
  await expect(page.getByRole('region', { name: 'Umsatz' })).toContainText('3,50 Spesen');
  await page.getByRole('button', { name: 'Sichere buchen (2)' }).click();
  await expect(page.getByText('2 Umsätze gebucht.')).toBeVisible();
  expect((await company.get('/open-items')).items).toMatchObject([
    { number: 'A1', openAmount: '60.00' },
  ]);
  expect(await company.balances()).toEqual({
    '2000': '60.00',
    '2800': '-3.50',
    '3500': '-10.00',
    '4000': '-50.00',
    '7790': '3.50',
  });
});
