import { TOTP } from 'otpauth';
import { ADMIN, downloadFrom, expect, expectAccessible, test, typeFields } from '../fixtures.ts';

const transfer = {
  type: 'BB',
  date: '2026-03-02',
  account: '2700',
  contraAccount: '2800',
  amount: '5.00',
};

test('an administrator backs a company up, restores it and verifies its books', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  const markup = '<img src=x onerror=alert(1)>';
  const { batchId } = await company.post('/vouchers', { ...transfer, number: '1', text: markup });
  await company.run(`/batches/${batchId}/close`);
  await page.request.post('/api/v1/session', {
    data: { email: ADMIN.email, password: ADMIN.password },
  });
  await company.open('backup');
  const buffer = await downloadFrom(page.getByRole('link', { name: 'Diese Firma sichern' }));
  await expectAccessible(page);
  await company.post('/vouchers', { ...transfer, number: '2' });

  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'Test.kontor', mimeType: 'application/gzip', buffer });
  await page.getByRole('button', { name: 'Prüfen und ersetzen' }).click();
  await page.waitForURL(`**/companies/${company.id}`, { timeout: 60_000 });
  await company.open('reports/journal?from=2026-01&to=2026-12');
  await expect(page.getByRole('cell', { name: markup })).toHaveCount(2);
  expect(await company.balances()).toEqual({ '2700': '5.00', '2800': '-5.00' });

  await company.open('verification');
  await page.getByRole('button', { name: 'Prüfen', exact: true }).click();
  await expect(page.getByText('Die Bücher sind in Ordnung.')).toBeVisible();
  await expect(page.getByText(/^1 [\da-f]{64}$/)).toBeVisible();
});

test('a voucher outlasts a lost connection and a new sign-in with a second factor', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.openAs('bookkeeper', 'profile');
  await page.getByLabel('Ihr Passwort').fill(ADMIN.password);
  await page.getByRole('button', { name: 'Einrichten' }).click();
  const totp = new TOTP({ secret: await page.getByText(/^[A-Z2-7]{32}$/).innerText() });
  await expectAccessible(page);
  await typeFields(page, totp.generate());
  await expect(page.getByText('Die Anmeldung braucht den Code')).toBeVisible();

  await company.open('entry');
  await expect(page.getByLabel('Belegart')).toBeFocused();
  // An answer that is none of Kontor's counts as no connection, and leaves the console clean.
  await page.route('**/vouchers', (route) => route.fulfill({ status: 408, body: '' }));
  await typeFields(page, 'BB', '2700', 'U1', '0203', '2800', '50');
  await page.keyboard.press('Control+Enter');
  await typeFields(page, '2700', 'U2');
  await expect(page.getByText('1 Beleg wird gespeichert')).toBeVisible();

  await page.context().clearCookies();
  await page.unroute('**/vouchers');
  await page.getByLabel('Passwort').fill(ADMIN.password);
  await page.keyboard.press('Enter');
  await page.getByLabel('Code aus der App').fill(totp.generate({ timestamp: Date.now() + 30_000 }));
  await page.keyboard.press('Enter');
  await expect.poll(() => company.balances()).toEqual({ '2700': '50.00', '2800': '-50.00' });
  await expect(page.getByLabel('Belegnummer')).toHaveValue('U2');
});
