import { expect, expectAccessible, test, typeFields } from '../fixtures.ts';

test('a bookkeeper enters an asset, sees its plan and posts its depreciation', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.openAs('bookkeeper', 'assets');
  await page.getByRole('link', { name: 'Neue Anlage' }).click();
  await expect(page.getByLabel('Bezeichnung')).toBeFocused();
  await typeFields(page, 'Formatkreissäge', '0400', '', '12.000,00', '1001', '', '');
  await page.keyboard.type('5');

  const plan = page.getByRole('table', { name: 'AfA-Plan' });
  await expect(plan.getByRole('row', { name: '2026 12.000,00 2.400,00 9.600,00' })).toBeVisible();
  await expect(plan.getByRole('row', { name: '2030 2.400,00 2.400,00 0,00' })).toBeVisible();
  const chart = page.getByRole('img', { name: 'AfA und Buchwert je Jahr' });
  await expect(chart.locator('.recharts-bar-rectangle')).toHaveCount(5);
  expect((await company.get('/assets')).items).toEqual([]);
  await expectAccessible(page);

  await plan.getByRole('button', { name: '2.400,00' }).first().click();
  await expect(page.getByRole('dialog')).toContainText('Nutzungsdauer');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect(page.getByRole('row', { name: /10001 Formatkreissäge/ })).toBeVisible();

  await page.getByRole('link', { name: 'AfA-Lauf' }).click();
  await expect(page.getByRole('row', { name: /7020 0400 600,00 0,00 600,00/ })).toBeVisible();
  await page.getByRole('button', { name: 'AfA buchen' }).click();
  await expect(page.getByRole('heading', { name: 'Perioden-AfA März 2026' })).toBeVisible();
  expect(await company.balances()).toEqual({ '0400': '-600.00', '7020': '600.00' });

  await page.goBack();
  await expect(page.getByText('Bis März 2026 ist keine AfA mehr zu buchen.')).toBeVisible();
  await page.getByRole('row', { name: /März 2026/ }).click();
  await page.getByRole('button', { name: 'Lauf zurücknehmen' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Lauf zurücknehmen' }).click();
  await expect(page.getByText('Zurückgenommen')).toBeVisible();
  expect(await company.balances()).toEqual({});
});

test('an unknown group is created from the form and gives its defaults', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  await company.openAs('bookkeeper', 'assets/new');
  await page.getByRole('combobox', { name: 'Gruppe' }).fill('edv');
  await page.getByRole('button', { name: 'Gruppe „EDV“ anlegen' }).click();
  await expect(page.getByLabel('Kürzel')).toBeFocused();
  await typeFields(page, '', 'Computer', '0620', '', '', '3');
  await page.keyboard.press('Control+Enter');
  await expect(page.getByRole('combobox', { name: 'Gruppe' })).toHaveValue('EDV Computer');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('combobox', { name: 'Anlagekonto', exact: true })).toHaveValue(
    /^0620/,
  );
  await expect(page.getByLabel('Nutzungsdauer (Jahre)', { exact: true })).toHaveValue('3');
});

test('the commercial book starts as a copy, and a fault shows at its field', async ({
  page,
  newCompany,
}) => {
  const company = await newCompany();
  const { id } = await company.post('/assets', {
    name: 'Presse',
    account: '0400',
    cost: '12000.00',
    acquired: '2026-01-10',
    tax: { method: 'linear', lifeYears: 10 },
  });
  await company.openAs('bookkeeper', `assets/${id}`);
  await page.getByLabel('Im Handelsrecht anders abschreiben').check();
  const life = page
    .getByRole('group', { name: 'Handelsrecht' })
    .getByLabel('Nutzungsdauer (Jahre)', { exact: true });
  await expect(life).toHaveValue('10');

  await life.fill('');
  await page.keyboard.press('Control+Enter');
  await expect(life).toHaveAccessibleDescription(/braucht eine Nutzungsdauer/);
  await life.fill('4');
  await page.getByText('Handelsrecht (wird gebucht)').click();
  await expect(page.getByRole('row', { name: '2026 12.000,00 3.000,00 9.000,00' })).toBeVisible();
  await page.getByRole('button', { name: 'Speichern' }).click();

  await expect(page.getByRole('heading', { name: 'Anlagegüter' })).toBeVisible();
  expect(await company.get(`/assets/${id}`)).toMatchObject({
    tax: { lifeYears: '10' },
    commercial: { lifeYears: '4' },
  });
});
