import { expect, test } from 'vitest';
import { createServer, route } from '#platform/http';
import { readSettings } from '#platform/installation';
import { newOffice, type Json } from '#testing';

const office = await newOffice();
const company = await office.newCompany();

test('a POST sent again with its idempotency key does nothing twice', async () => {
  const once = company.withHeaders({ 'idempotency-key': 'first' });
  const partner = { kind: 'customer', name: 'Once' };
  const answers = await Promise.all([
    once.post('/partners', partner),
    once.post('/partners', partner),
  ]);

  expect(answers[0]).toEqual(answers[1]);
  expect((await company.get('/partners')).items).toHaveLength(1);
  const { code } = await once.refusal('POST', '/partners', { ...partner, name: 'Other' });
  expect(code).toBe('idempotency-key-reused');
});

test('a change with a stale version is refused, and the change log has who, before and after', async () => {
  await company.patch('/accounts/7600', { name: 'Papier', version: 1 });
  expect(
    (await company.refusal('PATCH', '/accounts/7600', { name: 'Toner', version: 1 })).status,
  ).toBe(409);

  const { items } = await company.get('/changes?subject=account&key=7600');
  expect(items[0]).toMatchObject({
    user: 'Admin',
    action: 'changed',
    fields: [{ label: 'Name', before: 'Büromaterial', after: 'Papier' }],
  });
  const day = items[0].at.slice(0, 10);
  const countOf = async (query: string) =>
    (await company.get(`/changes?subject=account&key=7600&${query}`)).items.length;
  expect(await countOf(`from=${day}&to=${day}&user=adm`)).toBe(items.length);
  expect([await countOf('to=2000-01-01'), await countOf('user=nobody')]).toEqual([0, 0]);
});

test('a list is read whole by following its cursor', async () => {
  const numbers: string[] = [];
  let cursor = '';
  do {
    const page = await company.get(`/accounts?limit=50${cursor && `&cursor=${cursor}`}`);
    numbers.push(...page.items.map(({ number }) => number));
    cursor = page.nextCursor;
  } while (cursor);
  expect(numbers).toEqual((await company.get('/accounts')).items.map(({ number }) => number));
});

test.each([
  ['POST', '/partners', '{"name":', 400],
  ['GET', '/partners/no-id', undefined, 404],
  ['GET', '/accounts/%00', undefined, 404],
  ['GET', '/vouchers?cursor=x', undefined, 422],
  ['GET', '/reports/journal?cursor=x', undefined, 422],
  ['GET', '/reports/trial-balance?to=2026-13', undefined, 422],
  ['GET', '/nothing', undefined, 404],
  ['DELETE', '/accounts/2000', undefined, 409],
] as const)('%s %s is a problem document', async (method, path, body, status) => {
  const response = await company
    .withHeaders({ 'content-type': 'application/json' })
    .send(method, path, body);
  expect(response.headers['content-type']).toContain('application/problem+json');
  expect(response.json()).toMatchObject({
    status,
    code: expect.any(String),
    detail: expect.any(String),
  });
});

test('text that a spreadsheet would run stays text in an export', async () => {
  await company.post('/partners', { kind: 'supplier', name: '=1+1' });
  expect(String(await company.download('/reports/partners?format=csv'))).toContain("'=1+1");
});

test('a German company is not offered the reports of Austrian payroll', async () => {
  const german = await office.newCompany({ country: 'DE', chart: 'SKR03' });
  const keysOf = async (books: typeof company) =>
    (await books.get('/reports')).items.map(({ key }) => key);
  expect(await keysOf(company)).toContain('wage-account');
  expect(await keysOf(german)).not.toContain('wage-account');
  expect(await keysOf(german)).toContain('trial-balance');
});

test('the OpenAPI document describes every route', async () => {
  const { openapi, paths } = await office.stranger.get('/openapi.json');
  expect(openapi).toBe('3.1.0');
  for (const { endpoint } of office.app.routes) {
    const operation =
      paths[endpoint.path.replace(/:(\w+)/g, '{$1}')]?.[endpoint.method.toLowerCase()];
    expect(operation?.summary, endpoint.path).toBe(endpoint.summary);
  }
});

test('each operation has a name of its own, and each job a typed result', async () => {
  const { paths, components } = await office.stranger.get('/openapi.json');
  const operations = Object.values<Json>(paths).flatMap((methods) => Object.values<Json>(methods));
  const names = operations.map(({ operationId }) => operationId);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);

  const closing = paths['/companies/{companyId}/batches/{batchId}/close'].post;
  const result = components.schemas[closing['x-job-result'].$ref.split('/').at(-1)];
  expect(result.properties).toHaveProperty('firstJournalNumber');
  const jobs = operations.filter(({ responses }) => responses[202]);
  expect(jobs.filter((job) => !job['x-job-result']).map((job) => job.operationId)).toEqual([]);
});

test('every list pages in the same way, and every path is in one style', () => {
  const endpoints = office.app.routes.map(({ endpoint }): Json => endpoint);
  const unpaged = endpoints.filter(
    ({ query, response }) =>
      response?.shape?.nextCursor && !(query?.shape.cursor && query.shape.limit),
  );
  expect(unpaged.map(({ path }) => path)).toEqual([]);
  for (const { path } of endpoints)
    expect(path).toMatch(/^(\/([a-z]+(-[a-z]+)*|:[a-z][a-zA-Z]*))+$/);
});

test.each([
  { path: '/anything', access: undefined },
  { path: '/companies/:companyId/anything', access: 'signed-in' },
])('a route without a fitting right stops the start: %j', async (declaration) => {
  const careless = route(
    { method: 'GET', summary: '', ...declaration } as never,
    () => undefined as never,
  );
  await expect(createServer({} as never, [careless], readSettings({}))).rejects.toThrow(
    /fitting right/,
  );
});
