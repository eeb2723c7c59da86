import type { Page } from '@playwright/test';
import {
  downloadFrom,
  expect,
  expectAccessible,
  test,
  typeFields,
  type Company,
} from '../fixtures.ts';

async function addPartners(company: Company) {
  const terms = { netDays: 30, discountDays: 10, discountPercent: '2' };
  await company.post('/partners', {
    number: '200001',
    kind: 'customer',
    name: 'Hotel Almblick',
    ...terms,
  });
  await company.post('/partners', {
    number: '200002',
    kind: 'customer',
    name: 'Bäckerei Kornhuber',
  });
  await company.post('/partners', {
    number: '300001',
    kind: 'supplier',
    name: 'Holz Maier',
    ...terms,
  });
}

const field = (page: Page, name: string) =>
  page.getByRole('form').getByLabel(name, { exact: true });
const batchRows = (page: Page) => page.getByRole('table', { name: 'Belege' }).getByRole('row');

/** After a voucher the cursor stands in the account; the type is one field back. */
async function switchType(page: Page, type: string) {
  await page.keyboard.press('Shift+Tab');
  await typeFields(page, type);
}

test('a bookkeeper enters, closes, reverses and reads a month by keyboard', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await addPartners(company);
  await company.openAs('bookkeeper', 'entry');

  await expect(field(page, 'Belegart')).toBeFocused();
  await typeFields(page, 'AR', 'almblick', 'AR-1', '0203', '4000', '1.200');
  await expect(page.getByRole('table', { name: '4000 Erlöse 20 %' })).toContainText(
    'Diese Buchung1.000,00',
  );
  await expect(page.getByRole('table', { name: '200001 Hotel Almblick' })).toContainText(
    'Neuer Saldo1.200,00',
  );
  await typeFields(page, 'Tisch');
  await expect(page.getByRole('region', { name: 'Letzte Buchung' })).toContainText(
    'AR AR-1 · 02.03.2026',
  );

  await switchType(page, 'ER');
  await typeFields(page, '300001', '4711', '0303', 'büromat', '60', 'V20', 'Papier');
  await switchType(page, 'EG');
  await typeFields(page, '300001', '4712', '', '7600', '12', 'V20', 'Retoure');
  await switchType(page, 'BB');
  await typeFields(page, '2700', 'K-1', '', '2800', '100', 'Barbehebung');
  await switchType(page, 'EZ');
  await typeFields(page, '200001', 'BK-1', '0903', '', '1176');
  await expect(page.getByRole('checkbox', { name: 'AR-1' })).toBeChecked();
  await expect(page.getByLabel('Skonto auf AR-1')).toHaveValue('24,00');
  await expectAccessible(page);
  await typeFields(page, '', '');
  await expect(page.getByText('5 Belege', { exact: true })).toBeVisible();

  await batchRows(page).filter({ hasText: 'Barbehebung' }).press('Delete');
  await page.getByRole('dialog').getByRole('button', { name: 'Verwerfen' }).press('Enter');
  await expect(page.getByText('4 Belege', { exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'Festschreiben' }).press('Enter');
  await page.getByRole('dialog').getByRole('button', { name: 'Festschreiben' }).press('Enter');
  await expect(page.getByText('Festgeschrieben als Journal 1 bis 4.')).toBeVisible();

  await page.getByRole('link', { name: 'Saldenliste' }).click();
  await expect(page.getByRole('row', { name: /3500 Umsatzsteuer 20 % .* -196,00/ })).toBeVisible();
  await page.getByRole('button', { name: 'Exportieren' }).click();
  expect(String(await downloadFrom(page.getByRole('menuitem', { name: 'CSV' })))).toContain(
    '2800;Bank;0,00;1176,00;0,00;1176,00',
  );
  await page.getByRole('link', { name: '2800', exact: true }).click();
  await page.getByRole('link', { name: 'BK-1' }).click();
  await expect(page.getByText('festgeschrieben, Journal 4')).toBeVisible();
  await page.getByRole('button', { name: 'Stornieren' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Stornieren' }).click();
  await expect(page.getByRole('link', { name: 'Zum stornierten Beleg' })).toBeVisible();

  await page.getByRole('link', { name: 'Offene Posten' }).click();
  await expect(page.getByRole('row', { name: /200001 AR-1 .* 1\.200,00$/ })).toBeVisible();
  await page.getByRole('link', { name: 'Journal', exact: true }).click();
  await expect(page.getByRole('row', { name: /Storno BK-1 -1\.176,00/ })).toBeVisible();
});

test('twenty mixed vouchers typed at full speed all arrive, though the server is slow', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await addPartners(company);
  await company.openAs('bookkeeper', 'entry');
  await expect(field(page, 'Belegart')).toBeFocused();
  await page.route('**/vouchers', async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 150));
    await route.continue();
  });

  // The type, the fields as typed, and the voucher that must come of them.
  const vouchers = [
    ['AR', '200001|AR-098|0203|4000|1200|Tisch', 'AR-098 02 200001 4000 1200.00 200.00'],
    ['AR', 'korn|+||4001|110,00|Brot', 'AR-099 02 200002 4001 110.00 10.00'],
    ['AR', '=|+|0303|=|55|*', 'AR-100 03 200002 4001 55.00 5.00'],
    ['AR', '200001|+|4||1750|Messe|4000|1000|4001|', 'AR-101 04 200001  1750.00 250.00'],
    ['AG', '200001|AG-1||4000|120|Nachlass', 'AG-1 04 200001 4000 120.00 20.00'],
    ['ER', 'maier|R-1|0503|5010|1.234,56||Eiche', 'R-1 05 300001 5010 1234.56 205.76'],
    ['ER', '300001|R-2||7600|59.90|V20|Papier', 'R-2 05 300001 7600 59.90 9.98'],
    ['ER', '300001|R-3||7630|33|V10|Buch', 'R-3 05 300001 7630 33.00 3.00'],
    ['ER', '300001|R-3||7630|33-|V10|Irrtum', 'R-3 05 300001 7630 -33.00 -3.00'],
    ['ER', '300001|R-4|0603||240|V20|Diverses|7600|150|7650|', 'R-4 06 300001  240.00 40.00'],
    ['EG', '300001|G-1||5010|60||Retoure', 'G-1 06 300001 5010 60.00 10.00'],
    ['EZ', '200001|BK-1|0903||1176||Almblick', 'BK-1 09 200001 2800 1176.00 4.00'],
    ['EZ', '200002|=|||165||Kornhuber', 'BK-1 09 200002 2800 165.00 0.00'],
    ['EZ', '200001|=|||1000|AR-101|Anzahlung', 'BK-1 09 200001 2800 1000.00 0.00'],
    ['AZ', '300001|=|1003||1151,07|R-1 G-1|Maier', 'BK-1 10 300001 2800 1151.07 3.92'],
    ['KO', '7400|=|||600|V20|Miete', 'BK-1 10 7400 2800 600.00 100.00'],
    ['KO', 'banksp|=|||12,5||Spesen', 'BK-1 10 7790 2800 12.50 0.00'],
    ['KE', '2700|K-1|1103|4000|36|Barverkauf', 'K-1 11 2700 4000 36.00 6.00'],
    ['BB', '2700|+||2800|200|Abhebung', 'K-2 11 2700 2800 200.00 0.00'],
    ['BB', '7650|U-1||7600|20||Umbuchung', 'U-1 11 7650 7600 20.00 0.00'],
  ] as const;
  await typeFields(page, 'AR');
  let current = 'AR';
  for (const [type, typed] of vouchers) {
    if (type !== current) await switchType(page, (current = type));
    await typeFields(page, ...typed.split('|'));
  }

  await expect(page.getByText('20 Belege', { exact: true })).toBeVisible();
  const { items } = await company.get('/vouchers');
  const arrived = items
    .toReversed()
    .map((v: Record<string, string>) => [
      v.type,
      [v.number, v.date?.slice(8), v.account, v.contraAccount, v.amount, v.taxAmount].join(' '),
    ]);
  expect(arrived).toEqual(vouchers.map(([type, , expected]) => [type, expected]));

  const open = (await company.get('/open-items')).items.map(
    (item: Record<string, string>) => `${item.number} ${item.openAmount}`,
  );
  expect(open).toEqual(['AR-101 750.00', 'AG-1 -120.00', 'R-2 -59.90', 'R-4 -240.00']);
});

test('a refused entry keeps what was typed and puts the cursor on the fault', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await addPartners(company);
  await company.put('/period-locks/2026-01');
  await company.openAs('bookkeeper', 'entry');
  await expect(field(page, 'Belegart')).toBeFocused();

  await typeFields(page, 'ER', '300001', '4711', '1501', '7655', '120', 'V20', 'Plakate');
  await expect(field(page, 'Gegenkonto')).toBeFocused();
  await expect(page.getByRole('alert')).toContainText('Das Konto 7655 gibt es nicht');

  await page.keyboard.press('F9');
  await expect(page.getByRole('dialog').getByLabel('Nummer')).toHaveValue('7655');
  await page.getByLabel('Bezeichnung').fill('Plakatwerbung');
  await page.keyboard.press('Control+Enter');
  await expect(field(page, 'Gegenkonto')).toBeFocused();
  await page.keyboard.press('Control+Enter');

  await expect(page.getByRole('alert')).toContainText('Januar 2026 ist gesperrt');
  await expect(field(page, 'Belegdatum')).toBeFocused();
  await page.reload();
  await expect(field(page, 'Text')).toHaveValue('Plakate');
  expect((await company.get('/vouchers')).items).toEqual([]);

  await field(page, 'Belegdatum').fill('1502');
  await page.keyboard.press('Control+Enter');
  await expect(batchRows(page).filter({ hasText: 'Plakate' })).toContainText('15.02.2026');
});

test('a receipt stands beside the entry, which takes a template, a cost centre and dollars', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.post('/cost-centres', { code: '10', name: 'Werkstatt' });
  await company.patch('/accounts/7480', { costCentreRequired: true, version: 1 });
  await company.post('/partners', {
    number: '300009',
    kind: 'supplier',
    name: 'Cloud Inc',
    currency: 'USD',
  });
  await company.post('/exchange-rates', { currency: 'USD', date: '2026-03-02', rate: '1.25' });
  const entry = {
    type: 'ER',
    account: '300009',
    contraAccount: '7480',
    amount: '125.00',
    taxCode: 'RC20',
    text: 'Lizenz {Monat}',
  };
  await company.post('/voucher-templates', { keyword: 'Cloud', name: 'Lizenzen', entry });
  await company.openAs('bookkeeper', 'entry');

  const photo = { name: 'Lizenz.png', mimeType: 'image/png', buffer: await page.screenshot() };
  await page.locator('input[type=file]').setInputFiles(photo);
  await expect(page.getByRole('img', { name: 'Lizenz.png' })).toBeVisible();
  await page.keyboard.press('F4');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await typeFields(page, 'cloud');
  await expect(field(page, 'Belegnummer')).toBeFocused();
  await typeFields(page, 'INV-7', '0503', '', '', '', '', 'werk');
  await expect(field(page, 'Kurs je Euro')).toHaveAttribute('placeholder', '1,25');
  await typeFields(page, '');

  await batchRows(page).filter({ hasText: 'Lizenz 03/2026' }).click();
  await expect(
    page.getByRole('row', { name: /7480 .* Kostenstelle 10 RC20 125,00 100,00/ }),
  ).toBeVisible();
  await expect(page.getByRole('img', { name: 'Lizenz.png' })).toBeVisible();
  await page.getByRole('button', { name: 'Korrigieren' }).click();
  await page.getByLabel('Text', { exact: true }).fill('Jahreslizenz');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByText('Jahreslizenz')).toBeVisible();

  await page.getByRole('button', { name: 'Verwerfen' }).click();
  await page.getByRole('button', { name: 'Neu erfassen' }).click();
  await expect(field(page, 'Konto')).toBeFocused();
  await page.keyboard.press('?');
  await expect(page.getByRole('table', { name: 'Auf dieser Seite' })).toContainText('F4');
  await page.keyboard.press('Escape');
  await field(page, 'Betrag USD').fill('250');
  await field(page, 'Text').press('Shift+Enter');
  await page.keyboard.type('Fünf Plätze');
  await page.keyboard.press('Control+Enter');
  await batchRows(page).filter({ hasText: 'Jahreslizenz Fünf Plätze' }).click();
  await expect(
    page.getByRole('row', { name: /7480 .* Kostenstelle 10 RC20 250,00 200,00/ }),
  ).toBeVisible();
  await expect(page.getByRole('img', { name: 'Lizenz.png' })).toBeVisible();
  expect((await company.get('/vouchers')).items).toMatchObject([
    { text: 'Jahreslizenz\nFünf Plätze' },
  ]);
});

test('a payment is found by its invoice, and items are cleared and reopened later', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await addPartners(company);
  const sale = { type: 'AR', date: '2026-02-02', account: '200002', contraAccount: '4000' };
  await company.post('/vouchers', { ...sale, number: '0815', amount: '480.00' });
  await company.post('/vouchers', { ...sale, number: '0816', amount: '240.00' });
  await company.post('/vouchers', { ...sale, type: 'AG', number: 'G-1', amount: '60.00' });
  await company.openAs('bookkeeper', 'entry');
  await expect(field(page, 'Belegart')).toBeFocused();

  await page.keyboard.press('F8');
  await page.getByRole('dialog').getByRole('textbox').fill('0815');
  await expect(page.getByRole('dialog').getByRole('row')).toHaveCount(2);
  await page.keyboard.press('Enter');
  await expect(field(page, 'Belegnummer')).toBeFocused();
  await typeFields(page, 'BK-2', '0203', '', '475');
  await page.getByRole('button', { name: 'Differenz als Skonto' }).click();
  await page.keyboard.press('Control+Enter');
  await expect(page.getByText(/Auf 0815 stehen an diesem Tag nur 0,00 Skonto zu/)).toBeVisible();

  await page.getByRole('link', { name: 'Ausziffern' }).click();
  await expect(page.getByRole('heading', { name: 'Ausziffern' })).toBeVisible();
  await page.getByRole('combobox', { name: 'Konto' }).fill('korn');
  await page.keyboard.press('Tab');
  await page.getByLabel('0816 wählen').check();
  await page.getByLabel('G-1 wählen').check();
  await page.getByRole('button', { name: 'Ausziffern' }).click();
  await expect(page.getByRole('row', { name: /0816 .* 240,00 180,00/ })).toBeVisible();
  await page.getByLabel('0816 wählen').check();
  await page.getByRole('button', { name: 'Wieder öffnen' }).click();
  await expect(page.getByRole('row', { name: /G-1 .* -60,00 -60,00/ })).toBeVisible();
});
