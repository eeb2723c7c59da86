import { ADMIN, expect, expectAccessible, test as base, typeFields } from '../fixtures.ts';
import { startKontor } from '../server.ts';

const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads the dependencies from the pattern.
  async baseURL({}, use) {
    const kontor = await startKontor();
    await use(kontor.url);
    await kontor.stop();
  },
});

test('a new installation leads from its first user to the sample company', async ({ page }) => {
  test.slow();
  await page.goto('/');
  await expect(page.getByLabel('Name')).toBeFocused();
  await expectAccessible(page);
  await typeFields(page, ADMIN.name, ADMIN.email, 'short');
  await expect(page.getByLabel('Passwort')).toHaveAccessibleDescription(/Mindestens 10 Zeichen/);
  await typeFields(page, ADMIN.password);

  await page.getByRole('button', { name: 'Musterfirma anlegen' }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Tischlerei Lindhofer GmbH' })).toBeVisible({
    timeout: 300_000,
  });

  await page.getByRole('button', { name: ADMIN.name, exact: true }).click();
  await page.getByRole('menuitem', { name: 'Abmelden' }).click();
  await expect(page.getByLabel('E-Mail')).toBeFocused();
  await typeFields(page, ADMIN.email, 'not the password');
  await expect(page.getByRole('alert')).toContainText('stimmen nicht');
  await page.getByLabel('Passwort').fill(ADMIN.password);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Tischlerei Lindhofer GmbH' })).toBeVisible();
});
