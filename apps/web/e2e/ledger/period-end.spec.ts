import { downloadFrom, expect, expectAccessible, test, typeFields } from '../fixtures.ts';

const SALE = { type: 'AR', account: '200001', contraAccount: '4000' };

test('an accountant rebooks a sale, posts a provision and finalises the year', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.post('/partners', { number: '200001', kind: 'customer', name: 'Huber' });
  await company.post('/vouchers', { ...SALE, number: '1', date: '2026-03-02', amount: '6000.00' });
  const inAdvance = {
    number: '2',
    date: '2026-12-10',
    serviceDate: '2027-02-01',
    amount: '1200.00',
  };
  await company.post('/vouchers', { ...SALE, ...inAdvance });
  const step = (name: string) => page.getByRole('region', { name });

  await company.openAs('accountant', 'year-end');
  await page.getByRole('button', { name: 'Folgejahr eröffnen' }).click();
  await expect(step('Folgejahr')).toContainText('ist eröffnet');
  await expect(step('Bilanzieren').getByRole('button')).toBeDisabled();
  await expectAccessible(page);

  await step('Leistungsabgrenzung').getByRole('link').click();
  await expect(page.getByRole('alert')).toContainText('Für das Konto 4000 gibt es keine Regel');
  await page.getByRole('row', { name: /Februar 2027/ }).press('Enter');
  await expect(
    page.getByRole('row', { name: /Dezember 2026 4000.*Folgejahr.*1.000,00/ }),
  ).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Übliche Regeln anlegen' }).click();
  await page.getByRole('button', { name: 'Umbuchen' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Umbuchen' }).click();
  await expect(page.getByRole('button', { name: 'Zurücknehmen' })).toBeVisible();

  await company.open('year-end');
  await page.getByRole('button', { name: 'Abschlussbuchung' }).click();
  await expect(page.getByLabel('Soll')).toBeFocused();
  await typeFields(page, '7750', '3050', '800', '', 'Rückstellung');
  await expect(step('Ergebnis')).toContainText('Jahresüberschuss 4.200,00 €');

  for (const { id } of (await company.get('/batches?state=open')).items)
    await company.run(`/batches/${id}/close`);
  await page.reload();
  await step('Bilanzieren').getByRole('button').click();
  await expect(step('Bilanzieren')).toContainText('Das Jahr ist bilanziert');
  expect(await company.balances('from=2027-01')).toMatchObject({
    4000: '-1000.00',
    9380: '-4200.00',
  });
});

test('a figure of the balance sheet leads to its voucher, and a missed account gets its position', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.post('/partners', { number: '200001', kind: 'customer', name: 'Huber' });
  await company.post('/accounts', { number: '8700', name: 'Sonderfall' });
  await company.post('/vouchers', { ...SALE, number: 'A1', date: '2026-03-02', amount: '6000.00' });
  const cost = { type: 'BB', number: 'B1', date: '2026-03-05', amount: '70.00' };
  await company.post('/vouchers', { ...cost, account: '8700', contraAccount: '2800' });

  await company.openAs('accountant', 'reports/balance-sheet');
  await expect(page.getByRole('row', { name: 'Summe Passiva 6.000,00 0,00' })).toBeVisible();
  await expect(page.getByText('Ohne Posten: 8700')).toBeVisible();
  await page.getByRole('button', { name: 'Exportieren' }).click();
  const pdf = await downloadFrom(page.getByRole('menuitem', { name: 'PDF' }));
  expect(pdf.toString('latin1', 0, 4)).toBe('%PDF');
  await page.getByText('Forderungen aus Lieferungen und Leistungen').click();
  await expectAccessible(page);
  await page
    .getByRole('row', { name: /2000 Kundenforderungen/ })
    .getByRole('link')
    .click();
  await expect(page.getByRole('link', { name: 'A1' })).toBeVisible();

  await company.open('account-positions');
  await page.getByRole('row', { name: /8700/ }).click();
  await page.getByRole('dialog').getByLabel('Posten').selectOption('Raumkosten');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await company.open('reports/management-report');
  await expect(page.getByRole('row', { name: /Raumkosten -70,00 -1,40/ })).toBeVisible();
  await expect(page.getByRole('img', { name: /Ergebnis je Monat/ })).toContainText('03/26');
});
