import { pdfPages } from '@kontor/formats/testing';
import {
  downloadFrom,
  expect,
  expectAccessible,
  test,
  typeFields,
  type Company,
} from '../fixtures.ts';

async function invoiceHuber(company: Company) {
  const address = { street: 'Ring 1', postcode: '4600', town: 'Wels' };
  await company.post('/partners', {
    number: '200001',
    kind: 'customer',
    name: 'Huber',
    ...address,
  });
  const sale = { type: 'AR', date: '2026-03-01', account: '200001', contraAccount: '4000' };
  await company.post('/vouchers', { ...sale, number: 'R1', amount: '1200.00' });
  await company.post('/vouchers', { ...sale, number: 'R2', amount: '600.00' });
}

test('a bookkeeper sets a fee, blocks an item and reminds of the other', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await invoiceHuber(company);
  await company.openAs('bookkeeper', 'dunning-settings');
  await page.getByRole('group', { name: 'Stufe 1' }).getByLabel('Mahnspesen').fill('3');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByText('Gespeichert.')).toBeVisible();
  await expectAccessible(page);

  await company.open('dunning');
  await page.getByLabel('Mahndatum').fill('2003');
  await page.getByRole('button', { name: 'R2 sperren' }).click();
  await expect(page.getByLabel('Grund')).toBeFocused();
  await typeFields(page, 'Reklamation', '');
  await expect(page.getByRole('row', { name: /R2 Gesperrt: Reklamation/ })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Eine Mahnung erstellen' }).click();

  const pdf = await downloadFrom(page.getByRole('button', { name: 'Alle Briefe als PDF' }));
  const [letter] = await pdfPages(pdf);
  expect(letter).toContain('1.203,00 EUR bis zum 30.03.2026');
  expect(letter).not.toContain('R2');

  await company.open('dunning-blocks');
  await page.getByRole('button', { name: 'Aufheben' }).click();
  await expect(page.getByText('Es gibt keine Mahnsperre.')).toBeVisible();
});

test('a bookkeeper asks what a payment is meant for', async ({ page, newCompany }) => {
  const company = await newCompany();
  await invoiceHuber(company);
  const payment = { type: 'EZ', number: 'B1', date: '2026-03-09', contraAccount: '2800' };
  await company.post('/vouchers', { ...payment, account: '200001', amount: '500.00' });

  await company.openAs('bookkeeper', 'payment-differences');
  const pdf = await downloadFrom(page.getByRole('button', { name: 'Brief erstellen' }));
  expect((await pdfPages(pdf))[0]).toContain('Ihre Zahlung vom 09.03.2026');
  await expect(page.getByRole('button', { name: /Brief vom/ })).toBeVisible();
});
