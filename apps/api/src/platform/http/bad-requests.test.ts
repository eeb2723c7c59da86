// Sends every route of the OpenAPI document bad values. KONTOR_FUZZ_ROUNDS makes it thorough.

import { expect, test } from 'vitest';
import { Inventor, newSampleOffice, remember, seededChoice, type Json, type Seen } from '#testing';

const ROUNDS = Number(process.env.KONTOR_FUZZ_ROUNDS ?? 5);
/** These would end the test's own access, or only take long. */
const LEFT_OUT = /^(delete \/(session|tokens)|post \/companies\/demo|get .*\/backup$)/;

const office = await newSampleOffice();
const { token } = await office.admin.post('/tokens', { name: 'Test' });
const client = office.stranger.withHeaders({ authorization: `Bearer ${token}` });
const document = await client.get('/openapi.json');
const choose = seededChoice(11);
const seen: Seen = new Map([['companyId', [office.company.companyId]]]);
const inventor = new Inventor(document, seen, choose);
const lists = new Map<string, Json[]>();

const operations = Object.entries<Json>(document.paths)
  .flatMap(([path, methods]) =>
    Object.entries<Json>(methods).map(([method, operation]) => ({ ...operation, path, method })),
  )
  .filter(({ method, path }) => !LEFT_OUT.test(`${method} ${path}`));

/** Fills each parameter with a record of the list before it, so that the route is reached. */
async function addressOf(template: string) {
  let path = '';
  let record: Json;
  for (const part of template.split('/').slice(1)) {
    const [, name] = /^\{(\w+)\}$/.exec(part) ?? [];
    if (name && name !== 'companyId') {
      if (!lists.has(path)) lists.set(path, (await client.send('GET', path)).json().items ?? []);
      record = choose(lists.get(path) ?? []);
      if (record) remember(seen, { ...record, [name]: record.id });
    }
    const own = name && name !== 'companyId' && (record?.[name] ?? record?.id ?? record?.key);
    const format = name?.endsWith('Id')
      ? { format: 'uuid' }
      : { examples: name === 'month' ? ['2026-03'] : [] };
    path += `/${name ? encodeURIComponent(own || String(inventor.plausible(format, name))) : part}`;
  }
  return { path, record };
}

function requestFor({ parameters = [], requestBody, path }: Json, record: Json) {
  const inQuery = path.endsWith('/reports/{key}')
    ? record.parameters.map(({ key }) => ({ name: key, schema: {} }))
    : parameters.filter((parameter) => parameter.in === 'query');
  const query = inventor.plausible({
    type: 'object',
    properties: Object.fromEntries(inQuery.map(({ name, schema }) => [name, schema])),
    required: inQuery.filter(({ required }) => required).map(({ name }) => name),
  });
  const schema = requestBody?.content['application/json']?.schema;
  const body: Json = schema && inventor.plausible(schema);
  if (body?.version && record?.version) body.version = record.version;
  return { ...(inQuery.length > 0 && { query }), ...(schema && { body }) };
}

async function statusOf(
  method: string,
  path: string,
  { query = {}, body }: Json,
  isUpload: boolean,
) {
  const search = new URLSearchParams(
    Object.entries(query ?? {}).map(([name, value]) => [
      name,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]),
  );
  const payload = isUpload
    ? choose(['', '\0\0', '<a>', 'Nummer;Name\n1;\0', 'PK\x03\x04'])
    : JSON.stringify(body);
  const response = await client
    .withHeaders({ 'content-type': isUpload ? 'application/octet-stream' : 'application/json' })
    .send(method.toUpperCase() as 'GET', `${path}?${search}`, payload);
  if (response.statusCode !== 202) return response.statusCode;
  return (await client.ended(response.json().jobId)).problem?.status ?? 200;
}

test('no bad request gets a 500', { timeout: ROUNDS * 120_000 }, async () => {
  const faults = [];
  const statuses = [];
  for (const order of [['get'], ['patch', 'put', 'post'], ['delete']]) {
    for (const operation of operations.filter(({ method }) => order.includes(method))) {
      const isUpload = 'application/octet-stream' in (operation.requestBody?.content ?? {});
      for (
        let round = 0;
        round < (operation.path.endsWith('/reports/{key}') ? 20 : 1) * ROUNDS;
        round++
      ) {
        const { path, record } = await addressOf(operation.path);
        const plausible = requestFor(operation, record);
        const isBare = Object.keys(plausible).length === 0;
        if (isBare && round > 1) break;
        const request = round === 0 || isBare ? plausible : inventor.spoiled(plausible);
        const sent =
          isBare && round === 1
            ? path.replace(/[^/]+$/, choose(['%00', '-1', '2999-12', '%F0']))
            : path;
        const status = await statusOf(operation.method, sent, request, isUpload);
        statuses.push(status);
        if (status >= 500)
          faults.push(`${operation.method} ${sent} ${JSON.stringify(request).slice(0, 400)}`);
      }
    }
  }
  expect(faults).toEqual([]);
  // Requests that all stopped at the door would prove nothing.
  expect(statuses.filter((status) => status < 300).length).toBeGreaterThan(operations.length / 2);
  expect(await client.inCompany(office.company.companyId).run('/verification')).toMatchObject({
    ok: true,
  });
});
