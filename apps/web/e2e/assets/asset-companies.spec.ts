import { expect, test } from '../fixtures.ts';

test('a run for several companies adds up the ticked ones', async ({ page, newCompany }) => {
  // What is bought in April falls due in nine equal parts.
  const costs = {
    'Sägewerk Nord': { '2026-04-01': '70731.00', '2026-12-01': '28365.00' },
    'Sägewerk Süd': { '2026-04-01': '81729.00', '2026-12-01': '4297.85' },
  };
  const companies = [];
  for (const [name, byDate] of Object.entries(costs)) {
    const company = await newCompany({ name });
    for (const [acquired, cost] of Object.entries(byDate)) {
      const tools = { name: 'Werkzeug', account: '0680', quantity: 100, acquired, cost };
      await company.post('/assets', { ...tools, tax: { method: 'low-value' } });
    }
    companies.push(company);
  }

  const [north, south] = companies;
  await north?.openAs('bookkeeper');
  const members: { items: { email: string; role: string }[] } = await north?.get('/members');
  const email = members.items.find(({ role }) => role === 'bookkeeper')?.email;
  await south?.post('/members', { email, role: 'bookkeeper' });
  await north?.open('depreciation-runs/companies');
  const total = page.getByRole('row', { name: /^Summe/ });
  await page.getByLabel('Art').selectOption('Jahres-AfA');
  for (const name of Object.keys(costs)) await page.getByLabel(name).check();
  await expect(total).toContainText('185.122,85');

  await page.getByLabel('Art').selectOption({ index: 0 });
  await page.getByLabel(/Monat/).first().fill('04/2026');
  await page.keyboard.press('Tab');
  for (const name of Object.keys(costs)) await page.getByLabel(name).check();
  await expect(total).toContainText('16.940,00');
});
