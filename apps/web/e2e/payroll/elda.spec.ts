import { readElda } from '@kontor/formats/elda';
import { pdfPages } from '@kontor/formats/testing';
import { downloadFrom, expect, expectAccessible, test, typeFields } from '../fixtures.ts';

const ESTABLISHMENT = {
  state: 'Oberösterreich',
  contributionAccount: '12345678',
  eldaSerialNumber: '123456',
  taxNumber: '549999993',
  street: 'Ringstraße',
  postcode: '4600',
  town: 'Wels',
  municipalityName: 'Wels',
  municipalityCode: '40301',
};

const ANNA = {
  firstName: 'Anna',
  familyName: 'Gruber',
  birthDate: '1980-01-01',
  svNumber: '1237010180',
  street: 'Lindenstraße 31',
  postcode: '4600',
  town: 'Wels',
  sex: 'female',
  entryDate: '2026-01-01',
  severanceFundFrom: '2026-01-01',
  group: 'salaried',
  monthlyPay: '3000.00',
};

const valuesIn = (file: Buffer) => readElda(file).map(({ values }) => values);

test('a clerk hires someone, downloads the registration and reads it again', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.post('/establishments', ESTABLISHMENT);
  await company.openAs('payroll-clerk', 'payroll');
  await page.getByRole('link', { name: 'Neuer Dienstnehmer' }).click();
  await expect(page.getByLabel('Vorname')).toBeFocused();
  await typeFields(page, 'René', 'Kovač', '1237 010180');
  await expect(page.getByLabel('Geburtsdatum')).toHaveValue('01.01.1980');
  await page.keyboard.press('Enter');
  await typeFields(page, '02032026', '3000');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByRole('row', { name: /René Kovač/ })).toBeVisible();

  await page.getByRole('link', { name: 'Meldungen (ELDA)' }).click();
  await expect(page.getByText(/ELDA-Kundentest/)).toBeVisible();
  await page.getByRole('cell', { name: 'Anmeldung', exact: true }).click();
  await expect(page.getByRole('dialog')).toContainText('„Kovač“ wird als „Kovac“ gemeldet.');
  await expect(page.getByRole('row', { name: /ADAT 513 8 .* 02\.03\.2026/ })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: '1 Meldung erstellen' }).click();
  const button = page.getByRole('button', { name: /^Versichertenmeldungen.*-Test\.dat$/ });
  const file = await downloadFrom(button);
  expect(valuesIn(file)).toMatchObject([
    { PROJ: 'TM' },
    { SART: 'M3', FANA: 'Kovac', VONA: 'Rene', ADAT: '2026-03-02' },
    {},
  ]);

  await page.getByRole('button', { name: 'Versand vermerken' }).click();
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByRole('cell', { name: 'gesendet', exact: true })).toBeVisible();
  await button.click();
  await expect(page.getByRole('dialog', { name: /\.dat$/ })).toContainText(
    'Senden Sie sie nicht noch einmal',
  );
  await page.getByRole('button', { name: 'Abbrechen' }).click();

  await page.getByRole('link', { name: 'ELDA-Datei ansehen' }).click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'fremd.dat', mimeType: 'text/plain', buffer: file });
  await expect(page.getByRole('row', { name: /VSNR 315 10 .* 1237010180/ })).toBeVisible();

  await page.getByRole('link', { name: 'Dateien', exact: true }).click();
  await button.click();
  await expect(page.getByRole('dialog', { name: /\.dat$/ })).toContainText('doppelt verarbeitet');
});

test('a clerk reviews a wage statement and writes the municipal tax return', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.post('/establishments', ESTABLISHMENT);
  await company.post('/employees', { ...ANNA, entryDate: '2025-12-01', specialPayments: false });
  await company.run('/payroll-months/2025-12/settlements', {});
  await company.openAs('payroll-clerk', 'wage-statements');

  await page.getByRole('row', { name: /Anna Gruber.*3\.000,00 2\.457,90/ }).click();
  await page.getByLabel('Leere Felder zeigen').check();
  await page.getByLabel('Einbehaltene freiwillige Beiträge').fill('40');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByRole('row', { name: /Anna Gruber.*2\.417,90.*geändert/ })).toBeVisible();
  const pdf = await downloadFrom(page.getByRole('button', { name: 'Alle als PDF' }));
  expect(await pdfPages(pdf)).toEqual([expect.stringContaining('2.417,90')]);

  await page.getByRole('link', { name: 'Kommunalsteuer', exact: true }).click();
  await page.getByRole('button', { name: 'Jahreserklärung (KommSt1)' }).click();
  const xml = await downloadFrom(page.getByRole('button', { name: /^KommSt1_2025/ }));
  expect(String(xml)).toMatch(/<GD>40301[^]*>90\.00</);
});

test('a recalculation leads to the cancellation and the new mBGM', async ({ page, newCompany }) => {
  const company = await newCompany();
  await company.post('/establishments', ESTABLISHMENT);
  const { id, version, employments } = await company.post('/employees', ANNA);
  await company.run('/payroll-months/2026-01/settlements', {});
  await company.openAs('payroll-clerk', 'payroll', '2026-01');
  await page.getByRole('button', { name: 'Test-mBGM erstellen' }).click();
  const january = await downloadFrom(page.getByRole('button', { name: /^mBGM-2026-01/ }));
  const first = valuesIn(january).find(({ SART }) => SART === 'G1');

  await company.post('/payroll-months/2026-01/close', {});
  const terms = { ...employments[0].terms[0], monthlyPay: '3200.00', version };
  await company.put(`/employees/${id}/employments/${employments[0].id}/terms`, terms);
  await company.open('payroll?month=2026-02');
  await page.getByRole('link', { name: 'Aufrollung ansehen' }).click();
  await page.getByRole('button', { name: 'Vorschau' }).click();
  await page.getByRole('button', { name: 'In den Februar 2026 übernehmen' }).click();
  await expect(page.getByText(/^Aufgerollt/)).toBeVisible();

  await page.getByRole('link', { name: 'Monatsabrechnung' }).click();
  await page.getByRole('button', { name: 'Alle abrechnen' }).click();
  await expect(page.getByRole('row', { name: /Anna Gruber.*3\.200,00/ })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Melden' })).toContainText('1 Korrektur');
  await page.getByRole('button', { name: 'Test-mBGM erstellen' }).click();
  const february = await downloadFrom(page.getByRole('button', { name: /^mBGM-2026-02/ }));
  expect(valuesIn(february).filter(({ SART = '' }) => /PS|R1|G1/.test(SART))).toMatchObject([
    { BZRM: '2026-01', GSUM: '81.16' },
    { SART: 'R1', REFU: first?.REFW, VSUM: '1217.40' },
    { SART: 'G1', VSUM: '1298.56' },
    { BZRM: '2026-02', GSUM: '1298.56' },
    { SART: 'G1' },
  ]);
});
