import { expect, test } from 'vitest';
import { loggedForm } from '#platform/errors';
import { newInstallation, newOffice } from '#testing';

const office = await newOffice({ environment: { KONTOR_URL: 'https://books.example' } });
const strict = await newInstallation({ environment: { KONTOR_RATE_LIMIT: '3' } });

test.each([
  ['localhost:3000', 200],
  ['127.0.0.1:3000', 200],
  ['[::1]:3000', 200],
  ['Books.example', 200],
  ['books.example.elsewhere.example', 403],
])('a request for the host %s gets %i', async (host, status) => {
  expect((await office.stranger.withHeaders({ host }).send('GET', '/health')).statusCode).toBe(
    status,
  );
});

test('behind a proxy, the public address is an origin of our own', async () => {
  const from = (origin: string) =>
    office.admin.withHeaders({ origin }).send('POST', '/tokens', { name: 'x' });
  expect((await from('https://books.example')).statusCode).toBe(201);
  expect((await from('null')).statusCode).toBe(403);
});

test('every answer has the security headers', async () => {
  expect((await office.stranger.send('GET', '/nothing')).headers).toMatchObject({
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    'cache-control': 'no-store',
    'strict-transport-security': expect.stringContaining('max-age'),
  });
});

test('too many requests and too large a body are refused', async () => {
  const statuses = [];
  for (let count = 0; count < 4; count++)
    statuses.push((await strict.stranger.send('GET', '/health')).statusCode);
  expect(statuses).toEqual([200, 200, 200, 429]);
  const huge = { email: 'a@example.com', password: 'x'.repeat(2 ** 21) };
  expect((await office.stranger.refusal('POST', '/session', huge)).status).toBe(413);
});

test('what the database refuses reaches the log without its values', async () => {
  const { database } = office.app;
  const secrets = ['1237010180', '4321.09', 'kontor_AbCdEfGhIjKlMnOpQrStUvWx', 'hunter-two'];
  const failures = await Promise.all(
    [
      database.$queryRaw`SELECT ${secrets.slice(0, 3).join(' ')}::int`,
      database.user.create({ data: { name: secrets.join(' '), email: 5 } as never }),
      database.$executeRaw`INSERT INTO "User" (id, name) VALUES (gen_random_uuid(), ${secrets.join(' ')})`,
    ].map((query) => query.catch(loggedForm)),
  );
  expect(failures).toMatchObject([
    { sqlState: '22P02' },
    { type: expect.any(String) },
    { sqlState: '23502' },
  ]);
  for (const secret of secrets) expect(JSON.stringify(failures)).not.toContain(secret);
});
