import type { Page } from '@playwright/test';
import { downloadFrom, expect, expectAccessible, test } from '../fixtures.ts';

async function drop(page: Page, name: string, content: string) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.content], file.name));
      return transfer;
    },
    { name, content },
  );
  await page.getByRole('button', { name: /Datei wählen/ }).dispatchEvent('drop', { dataTransfer });
}

test('a wrong IBAN in a partner table is named and mended', async ({ page, newCompany }) => {
  const company = await newCompany();
  await company.openAs('bookkeeper', 'partners');
  await page.getByRole('link', { name: 'Importieren' }).click();
  await drop(page, 'Scan.pdf', '%PDF-1.7');
  await expect(page.getByRole('alert')).toContainText('enthält keine E-Rechnung');
  await page.reload();

  await page.getByRole('button', { name: 'Vorlagen' }).click();
  const template = await downloadFrom(page.getByRole('menuitem', { name: 'Partnertabelle (CSV)' }));
  const table = (iban: string) =>
    `${template.toString()};Huber GmbH;Kunde\r\n;Holz Maier KG;Lieferant;;;Wels;;;;${iban}\r\n`;

  await drop(page, 'Partner.csv', table('AT61 1904 3002 3457 3202'));
  await expect(page.getByRole('row', { name: /^3 IBAN: .*Prüfziffern/ })).toBeVisible();
  await expect(page.getByRole('button', { name: '1 Zeile importieren' })).toBeDisabled();
  await expectAccessible(page);
  expect((await company.get('/partners')).items).toEqual([]);

  await page.getByRole('button', { name: 'Andere Datei' }).click();
  await drop(page, 'Partner.csv', table('AT61 1904 3002 3457 3201'));
  await page.getByRole('button', { name: '2 Zeilen importieren' }).click();
  await page.getByRole('main').getByRole('link', { name: 'Kunden und Lieferanten' }).click();
  await expect(page.getByRole('row', { name: /300001 Holz Maier KG/ })).toBeVisible();
});

test('a payroll clerk is offered the payroll formats only', async ({ page, newCompany }) => {
  const company = await newCompany();
  await company.openAs('payroll-clerk', 'imports');
  const formats = page.getByLabel('Format');
  await expect(formats.locator('[value="employee-table"]')).toBeAttached();
  await expect(formats.locator('[value="voucher-table"]')).not.toBeAttached();
});
