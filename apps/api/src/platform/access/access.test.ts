import { describe, expect, test } from 'vitest';
import { newInstallation, newOffice, PASSWORD } from '#testing';

const office = await newOffice();
const guarded = await newInstallation('the-code');
const { admin, stranger } = office;
const company = await office.newCompany();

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
  async function newUser(email: string) {
    const user = await admin.post('/users', { name: 'User', email, password: PASSWORD });
    return { user, client: await stranger.signIn(email, PASSWORD) };
  }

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

describe('every route of a company', async () => {
  const auditor = await office.newMember(company, 'auditor');
  const outsider = (await office.newMember(await office.newCompany(), 'administrator')).inCompany(
    company.companyId,
  );
  const routes = office.app.routes
    .map(({ endpoint }) => endpoint)
    .filter(({ path }) => path.startsWith('/companies/:companyId'))
    .map((endpoint) => ({
      ...endpoint,
      url: endpoint.path.replace('/companies/:companyId', '').replace(/:\w+/g, 'x'),
    }));

  async function statuses(client: typeof company, selection = routes) {
    const answers = new Set();
    for (const { method, url } of selection)
      answers.add((await client.send(method, url)).statusCode);
    return [...answers];
  }

  test('is closed to a stranger', async () => {
    expect(await statuses(stranger.inCompany(company.companyId))).toEqual([401]);
  });

  test('does not exist for a user of another company', async () => {
    expect(await statuses(outsider)).toEqual([404]);
  });

  test('that needs a right to write is closed to an auditor', async () => {
    expect(
      await statuses(
        auditor,
        routes.filter(({ access }) => access.endsWith(':write')),
      ),
    ).toEqual([403]);
  });
});
