import { hasReference } from '@kontor/domain/testing';
import { readElda } from '@kontor/formats/elda';
import { sepaViolations } from '@kontor/formats/sepa/testing';
import { pdfPages } from '@kontor/formats/testing';
import {
  downloadFrom,
  expect,
  expectAccessible,
  test,
  typeFields,
  type Company,
} from '../fixtures.ts';

const ANNA = {
  firstName: 'Anna',
  familyName: 'Gruber',
  birthDate: '1980-01-01',
  svNumber: '1237010180',
  iban: 'AT611904300234573201',
  entryDate: '2026-01-01',
  severanceFundFrom: '2026-01-01',
  group: 'salaried',
  monthlyPay: '3000.00',
  leaveEntitlements: [{ fromYear: 2026 }],
};

async function employAnna(company: Company, ...settledMonths: string[]) {
  const forElda = { contributionAccount: '12345678', eldaSerialNumber: '123456' };
  await company.post('/establishments', { state: 'Oberösterreich', ...forElda });
  await company.post('/employees', ANNA);
  for (const month of settledMonths) await company.run(`/payroll-months/${month}/settlements`, {});
}

test('a payroll clerk gets from an empty company to a payslip and posts the month', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.openAs('payroll-clerk', 'payroll', '2026-06');
  await page.getByLabel('Bundesland').selectOption('Oberösterreich');
  await page.getByRole('button', { name: 'Einrichten' }).click();

  await page.getByRole('link', { name: 'Neuer Dienstnehmer' }).click();
  await expect(page.getByLabel('Vorname')).toBeFocused();
  await typeFields(page, 'Anna', 'Gruber', '1238 010180', '010180', '01012020', '3000');
  await page.getByText('Austritt, Vorsorge und Vormonate').click();
  await page.getByLabel('Anderswo abgerechnet bis').fill('5');
  await page.getByLabel('Laufende Bezüge bisher').fill('15.000,00');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByLabel('SV-Nummer')).toHaveAccessibleDescription(/Prüfziffer/);
  await expectAccessible(page);
  await page.getByLabel('SV-Nummer').fill('1237 010180');
  await page.getByRole('button', { name: 'Speichern' }).click();

  await page.getByRole('button', { name: 'Alle abrechnen' }).click();
  const row = page.getByRole('row', { name: /Anna Gruber.*6\.000,00 1\.054,20 395,89 4\.549,91/ });
  await expect(row).toBeVisible();
  await page.getByRole('button', { name: 'Monat buchen' }).click();
  await expect(page.getByRole('region', { name: 'Buchen' })).toContainText('erledigt');
  await expect(page.getByText(/Ohne IBAN.*Anna Gruber/)).toBeVisible();
  await expectAccessible(page);
  expect(await company.balances()).toMatchObject({
    6200: '3000.00',
    6220: '3000.00',
    3540: '-395.89',
    3850: '-4549.91',
  });

  await row.click();
  await page.getByRole('button', { name: '112,07' }).click();
  await expect(page.getByRole('dialog')).toContainText('§ 67');
  await page.keyboard.press('Escape');
  const pdf = await downloadFrom(page.getByRole('button', { name: 'PDF', exact: true }));
  expect(await pdfPages(pdf)).toEqual([
    expect.stringMatching(/Urlaubszuschuss[^]*Auszahlung 4\.549,91/),
  ]);
});

test('a clerk enters a bonus for an earlier month and settles the later one with it', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await employAnna(company, '2026-01', '2026-02');
  await company.openAs('payroll-clerk', 'payroll', '2026-01');
  await page.getByRole('button', { name: 'Erfassen' }).click();
  await expect(page.getByLabel('Lohnart')).toBeFocused();
  await typeFields(page, 'Laufende Prämie', '');
  await page.keyboard.type('200');
  await expect(page.getByRole('row', { name: /Auszahlung 2\.288,78/ })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Speichern und abrechnen' }).click();

  await expect(page.getByRole('alert')).toContainText('Februar 2026 bauen auf diesem Monat auf');
  await page.getByRole('button', { name: 'Samt Folgemonaten neu abrechnen' }).click();
  await page.getByRole('row', { name: /Anna Gruber.*abgerechnet 3\.200,00.*2\.288,78/ }).click();
  await page.getByRole('link', { name: /Version 1 .*2\.174,08/ }).click();
  await expect(page.getByRole('alert')).toContainText('ersetzt');
});

test('a clerk enters a raise and a child from March on', async ({ page, newCompany }) => {
  const company = await newCompany();
  await employAnna(company, '2026-01', '2026-02');
  await company.openAs('payroll-clerk', 'employees');
  await page.getByRole('row', { name: /Gruber Anna/ }).click();
  await page.getByRole('tab', { name: 'Bezüge' }).click();
  await page.getByLabel('Monatsbezug brutto').fill('3200');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByRole('link', { name: 'März 2026 (3.200,00)' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Januar 2026 (3.000,00)' })).toBeVisible();
  await page.getByRole('tab', { name: 'Familie' }).click();
  await page.getByRole('button', { name: /Zeile hinzufügen/ }).click();
  await page.getByLabel('Vorname des Kindes').fill('Lena');
  await page.getByLabel('Geboren am').fill('2.3.2026');
  await page.getByLabel('Familienbonus Plus').fill('50');
  await expectAccessible(page);
  const saved = page.waitForResponse(/\/employees\/[^/]+$/);
  await page.getByRole('button', { name: 'Speichern' }).click();
  await saved;

  await page.getByRole('link', { name: 'Monatsabrechnung' }).click();
  await page.getByRole('button', { name: 'Alle abrechnen' }).click();
  // 332.98 less half of 166.68.
  await expect(page.getByRole('row', { name: /Anna Gruber.*249,64/ })).toBeVisible();
});

test('a German company has no payroll in its navigation', async ({ page, newCompany }) => {
  await (await newCompany({ country: 'DE', chart: 'SKR03' })).openAs('accountant');
  await expect(page.getByRole('navigation').getByText('Stammdaten')).toBeVisible();
  await expect(page.getByRole('navigation').getByText('Personalverrechnung')).toHaveCount(0);
});

test('a clerk walks a month to its close and recalculates it in the next', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.post('/banks', { name: 'Sparkasse', iban: 'AT483200000012345864' });
  await employAnna(company);
  await company.openAs('payroll-clerk', 'payroll/quick-entry', '2026-01');
  await page.getByLabel('Personalnummer').fill('Anna');
  await page.getByRole('combobox', { name: 'Lohnart' }).fill('Laufende Prämie');
  await page.getByLabel('Betrag').first().fill('100');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByText('Zeilen hinzugefügt: 1')).toBeVisible();

  await page.getByRole('link', { name: 'Monatsabrechnung' }).click();
  await page.getByRole('button', { name: 'Alle abrechnen' }).click();
  await page.getByRole('button', { name: 'Monat buchen' }).click();
  await page.getByRole('button', { name: '2.231,43 überweisen' }).click();
  const xml = String(await downloadFrom(page.getByRole('button', { name: 'SEPA-Datei 1' })));
  expect(xml).toMatch(/SALA[^]*2231\.43[^]*AT611904300234573201/);
  if (hasReference) expect(await sepaViolations(xml)).toEqual([]);

  await expect(page.getByRole('region', { name: 'Melden' })).toContainText('ELDA-Kundentest');
  await page.getByRole('button', { name: 'Test-mBGM erstellen' }).click();
  const mbgm = await downloadFrom(page.getByRole('button', { name: /^mBGM-2026-01.*\.dat$/ }));
  expect(readElda(mbgm).map(({ values }) => values)).toContainEqual(
    expect.objectContaining({ SART: 'G1', VSNR: ANNA.svNumber, VSUM: '1257.98' }),
  );

  await page.getByRole('link', { name: 'Abgaben, Gläubiger, Vorschüsse' }).click();
  await page.getByRole('button', { name: 'Auswahl umkehren' }).click();
  await page.getByLabel('Zahlweg').selectOption('Außerhalb von Kontor');
  await expectAccessible(page);
  await page.getByRole('button', { name: /als gezahlt vermerken/ }).click();
  await expect(page.getByText('Es ist nichts offen.')).toBeVisible();
  await page.getByRole('link', { name: 'Zum Monat' }).click();
  await page.getByRole('button', { name: 'Monat abschließen' }).click();
  await expect(page.getByRole('heading', { name: 'Abrechnung Februar 2026' })).toBeVisible();

  await page.goto(`${page.url()}?month=2026-01`);
  await page.getByRole('button', { name: 'Erfassen' }).click();
  // Expenses bear no wage tax, so it does not matter whether that year's can still change.
  await page.getByRole('combobox', { name: 'Lohnart' }).nth(1).fill('Reisekosten laut Beleg');
  await page.getByLabel('Betrag').nth(1).fill('80');
  await page.getByRole('button', { name: 'Aufrollung ansehen' }).click();
  await expect(
    page.getByRole('row', { name: /Januar 2026 2\.231,43 2\.311,43 80,00/ }),
  ).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'In den Februar 2026 übernehmen' }).click();
  await page.getByRole('button', { name: 'Alle abrechnen' }).click();
  await expect(page.getByRole('row', { name: /Anna Gruber.*3\.000,00.*2\.254,08/ })).toBeVisible();
});

test('a clerk records leave, asks the calculator and tries a formula', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await employAnna(company);
  await company.openAs('payroll-clerk', 'absences', '2026-01');
  await page.getByRole('button', { name: 'Anna Gruber 05.01.2026' }).click();
  await page.getByRole('combobox', { name: 'Art' }).fill('Urlaub');
  await page.getByLabel('Bis', { exact: true }).fill('9.1.2026');
  await page.getByRole('button', { name: 'Speichern' }).click();
  // Epiphany costs no day.
  await expect(page.getByRole('row', { name: /Anna Gruber.* 21$/ })).toBeVisible();
  await page.getByText('Woche', { exact: true }).click();
  await page.getByRole('button', { name: 'Später' }).click();
  await expect(page.getByRole('button', { name: /07\.01\.2026/ })).toHaveText('Urlaub');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Brutto-Netto-Rechner' }).click();
  await page.getByLabel('Bundesland').selectOption('Tirol');
  await page.getByLabel('Betrag im Monat', { exact: true }).fill('3000');
  await expect(page.getByRole('row', { name: /^Nettobezug 2\.174,08 2\.375,83/ })).toBeVisible();
  await page.getByRole('button', { name: '283,82' }).click();
  await expect(page.getByRole('dialog')).toContainText('EStG');
  await page.keyboard.press('Escape');

  await page.getByLabel('Jahr', { exact: true }).fill('2027');
  await expect(page.getByRole('note')).toContainText('vorläufig');
  await expectAccessible(page);

  await company.open('payroll-lists/pay-formulas?new');
  const editor = page.getByRole('textbox', { name: 'Formel' });
  await editor.fill('Betrag = Stunde');
  await expect(page.getByText('1:10 „Stunde“ ist unbekannt.')).toBeVisible();
  await editor.fill('Betrag = Zwischenspeicher(1) / 8');
  await page.getByLabel('Probe an').fill('Anna');
  await expect(page.getByText('Ergebnis im Januar 2026: 375,00')).toBeVisible();
});
