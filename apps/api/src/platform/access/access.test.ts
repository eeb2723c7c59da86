import { TOTP } from 'otpauth';
import { describe, expect, test } from 'vitest';
import { resetPassword } from '#platform/access';
import { newInstallation, newOffice, PASSWORD } from '#testing';

const office = await newOffice();
const guarded = await newInstallation({ setupCode: 'the-code' });
const { admin, stranger } = office;
const company = await office.newCompany();

async function newUser(email: string) {
  const user = await admin.post('/users', { name: 'User', email, password: PASSWORD });
  return { user, client: await stranger.signIn(email, PASSWORD) };
}

describe('set-up', () => {
  const account = { name: 'First', email: 'first@example.com', password: PASSWORD };

  test('works once', async () => {
    expect(await stranger.refusal('POST', '/setup', account)).toMatchObject({
      status: 409,
      code: 'setup-done',
    });
  });

  test('beyond loopback needs the printed code', async () => {
    const { stranger: visitor } = guarded;
    expect(await visitor.get('/setup')).toEqual({ needed: true, needsCode: true });
    expect((await visitor.refusal('POST', '/setup', { ...account, code: 'guess' })).status).toBe(
      403,
    );
    expect(await visitor.post('/setup', { ...account, code: 'the-code' })).toMatchObject({
      isAdministrator: true,
    });
  });
});

describe('signing in', () => {
  test('keeps only an argon2id hash, and hands it to nobody', async () => {
    const { passwordHash } = await office.app.database.user.findFirstOrThrow();
    expect(passwordHash).toMatch(/^\$argon2id\$/);
    expect(JSON.stringify(await admin.get('/users'))).not.toContain('argon2');
  });

  test('has to wait after five wrong passwords, also with the right one', async () => {
    const email = (await newUser('guessed@example.com')).user.email;
    const guesses = Array.from({ length: 8 }, () =>
      stranger.send('POST', '/session', { email, password: 'wrong' }),
    );
    const statuses = (await Promise.all(guesses)).map(({ statusCode }) => statusCode);

    expect(statuses.filter((status) => status === 401)).toHaveLength(5);
    expect((await stranger.refusal('POST', '/session', { email, password: PASSWORD })).status).toBe(
      429,
    );
  });

  test('ends with signing out, with a new password elsewhere, and with deactivation', async () => {
    const { user, client } = await newUser('leaving@example.com');
    const [second, third] = [
      await stranger.signIn(user.email, PASSWORD),
      await stranger.signIn(user.email, PASSWORD),
    ];
    const statusOf = async (who: typeof client) => (await who.send('GET', '/companies')).statusCode;

    await third.delete('/session');
    expect([await statusOf(second), await statusOf(third)]).toEqual([200, 401]);
    await client.put('/session/password', {
      currentPassword: PASSWORD,
      password: 'another long one',
    });
    expect([await statusOf(client), await statusOf(second)]).toEqual([200, 401]);
    await admin.patch(`/users/${user.id}`, { active: false, version: 2 });
    expect(await statusOf(client)).toBe(401);
  });

  test('cannot be used by another site', async () => {
    const lured = company.withHeaders({ origin: 'https://elsewhere.example' });
    expect((await lured.refusal('POST', '/batches', { name: 'x' })).code).toBe('origin-foreign');
  });

  test('the last administrator cannot step down', async () => {
    const { user } = await admin.get('/session');
    const change = { isAdministrator: false, version: user.version };
    expect((await admin.refusal('PATCH', `/users/${user.id}`, change)).code).toBe(
      'last-administrator',
    );
  });
});

test('a token acts as its user until it is revoked', async () => {
  const { id, token } = await admin.post('/tokens', { name: 'Script' });
  const script = stranger.withHeaders({ authorization: `Bearer ${token}` });
  expect((await script.get('/companies')).items).not.toEqual([]);
  expect(JSON.stringify(await admin.get('/tokens'))).not.toContain(token);

  await admin.delete(`/tokens/${id}`);
  expect((await script.refusal('GET', '/companies')).status).toBe(401);
});

test('a sign-in expires, and can be ended from another', async () => {
  const { user, client } = await newUser('two@example.com');
  const second = await stranger.signIn(user.email, PASSWORD);
  const other = (await client.get('/sessions')).items.find(({ isCurrent }) => !isCurrent);
  await client.delete(`/sessions/${other.id}`);
  expect((await second.refusal('GET', '/companies')).status).toBe(401);

  const where = { userId: user.id };
  await office.app.database.credential.updateMany({ where, data: { expiresAt: new Date(0) } });
  expect((await client.refusal('GET', '/companies')).status).toBe(401);
});

test('with a second factor, signing in takes a code that has not been used', async () => {
  const { user, client } = await newUser('careful@example.com');
  const account = { email: user.email, password: PASSWORD };
  const codeOf = async (fields = {}) =>
    (await stranger.refusal('POST', '/session', { ...account, ...fields })).code;
  expect((await client.refusal('POST', '/second-factor', { currentPassword: 'x' })).code).toBe(
    'password-wrong',
  );
  const { secret } = await client.post('/second-factor', { currentPassword: PASSWORD });
  const totp = new TOTP({ secret });
  const [first, next] = [0, 30_000].map((later) =>
    totp.generate({ timestamp: Date.now() + later }),
  );
  await client.post('/second-factor/confirm', { code: first });

  expect(await codeOf()).toBe('code-needed');
  expect(await codeOf({ code: first })).toBe('code-wrong');
  expect(await codeOf({ code: next, password: 'wrong' })).toBe('sign-in-refused');
  await stranger.post('/session', { ...account, code: next });
  const log = await office.app.database.change.findMany({ where: { key: user.id } });
  expect(log.map(({ subject }) => subject)).toContain('second-factor');
  expect(JSON.stringify(log.map(({ before, after }) => [before, after]))).not.toContain(secret);

  const password = await resetPassword(office.app.database, 'Careful@example.com');
  expect((await client.refusal('GET', '/companies')).status).toBe(401);
  expect(await stranger.post('/session', { ...account, password })).toMatchObject({ id: user.id });
});
