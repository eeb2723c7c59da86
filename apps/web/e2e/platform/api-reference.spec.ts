import { expect, test } from '../fixtures.ts';

test('the API reference loads nothing from outside', async ({ page, baseURL }) => {
  const origins = new Set<string>();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.goto('/api/v1/docs');
  // Swagger UI takes long to read so many routes.
  await page.getByRole('link', { name: 'vouchers', exact: true }).click({ timeout: 90_000 });
  await expect(page.getByText('Stage a voucher')).toBeVisible();

  origins.delete('null');
  expect([...origins]).toEqual([baseURL]);
  await page.goto('about:blank');
});
