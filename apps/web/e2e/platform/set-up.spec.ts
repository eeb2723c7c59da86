import { ADMIN, expect, expectAccessible, test, typeFields } from '../fixtures.ts';
import { startKontor } from '../server.ts';

test('a new installation leads from its first user to the sample company', async ({ page }) => {
  const kontor = await startKontor();
  try {
    await page.goto(kontor.url);
    await expect(page.getByLabel('Name')).toBeFocused();
    await expectAccessible(page);
    await typeFields(page, ADMIN.name, ADMIN.email, 'short');
    await expect(page.getByLabel('Passwort')).toHaveAccessibleDescription(/Mindestens 10 Zeichen/);
    await typeFields(page, ADMIN.password);

    await page.getByRole('button', { name: 'Musterfirma anlegen' }).click();
    await expect(page.getByRole('progressbar')).toBeVisible();
    await expect(page.getByRole('button', { name: 'Tischlerei Lindhofer GmbH' })).toBeVisible({
      timeout: 100_000,
    });

    await page.getByRole('button', { name: ADMIN.name, exact: true }).click();
    await page.getByRole('menuitem', { name: 'Abmelden' }).click();
    await expect(page.getByLabel('E-Mail')).toBeFocused();
    await typeFields(page, ADMIN.email, 'not the password');
    await expect(page.getByRole('alert')).toContainText('stimmen nicht');
    await page.getByLabel('Passwort').fill(ADMIN.password);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('button', { name: 'Tischlerei Lindhofer GmbH' })).toBeVisible();
  } finally {
    await page.goto('about:blank');
    await kontor.stop();
  }
});

test('the API reference loads nothing from outside', async ({ page, baseURL }) => {
  const origins = new Set<string>();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.goto('/api/v1/docs');
  await page.getByRole('link', { name: 'vouchers', exact: true }).click();
  await expect(page.getByText('Stage a voucher')).toBeVisible();

  origins.delete('null');
  expect([...origins]).toEqual([baseURL]);
  await page.goto('about:blank');
});
