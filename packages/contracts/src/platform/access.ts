import { z } from 'zod';
import {
  email,
  endpoint,
  id,
  name,
  pageOf,
  pageQuery,
  ROLES,
  text,
  timestamp,
  version,
} from '../endpoint/index.ts';

const password = z.string().min(10).max(200);

const givenPassword = z.string().min(1).max(200);
const code = text(12).describe('From the authenticator app, if the user has a second factor');

const user = z.object({
  id,
  name: z.string(),
  email: z.string(),
  isAdministrator: z.boolean().describe('Administers the installation and all its companies'),
  active: z.boolean(),
  version,
});
export type User = z.output<typeof user>;

const session = z.object({
  id,
  address: z.string().describe('From where it was made'),
  createdAt: timestamp,
  expiresAt: timestamp,
  isCurrent: z.boolean(),
});
export type Session = z.output<typeof session>;

export const sessionApi = {
  setupState: endpoint({
    method: 'GET',
    path: '/setup',
    summary: 'Tell whether the installation still needs its first administrator',
    access: 'public',
    response: z.object({ needed: z.boolean(), needsCode: z.boolean() }),
  }),
  setup: endpoint({
    method: 'POST',
    path: '/setup',
    summary: 'Create the first administrator and sign in; works once',
    access: 'public',
    body: z.strictObject({
      name,
      email,
      password,
      code: text(40).optional().describe('Printed at start, if `HOST` is not loopback'),
    }),
    response: user,
    status: 201,
  }),
  signIn: endpoint({
    method: 'POST',
    path: '/session',
    summary: 'Sign in and receive the cookie',
    access: 'public',
    body: z.strictObject({ email, password: givenPassword, code: code.optional() }),
    response: user,
  }),
  current: endpoint({
    method: 'GET',
    path: '/session',
    summary: 'Tell who is signed in, if anyone',
    access: 'public',
    response: z.object({ user: user.nullable() }),
  }),
  signOut: endpoint({ method: 'DELETE', path: '/session', summary: 'Sign out', access: 'public' }),
  changePassword: endpoint({
    method: 'PUT',
    path: '/session/password',
    summary: "Change one's own password and end all other sign-ins",
    access: 'signed-in',
    body: z.strictObject({ currentPassword: givenPassword, password }),
    secret: true,
  }),
  list: endpoint({
    method: 'GET',
    path: '/sessions',
    summary: "List one's own sign-ins",
    access: 'signed-in',
    query: pageQuery,
    response: pageOf(session),
  }),
  revoke: endpoint({
    method: 'DELETE',
    path: '/sessions/:sessionId',
    summary: "End one of one's own sign-ins",
    access: 'signed-in',
  }),
};

const own = { path: '/second-factor', access: 'signed-in', secret: true } as const;

export const secondFactorApi = {
  get: endpoint({
    ...own,
    method: 'GET',
    summary: 'Tell whether signing in needs a code',
    response: z.object({ active: z.boolean() }),
  }),
  begin: endpoint({
    ...own,
    method: 'POST',
    summary: 'Get a TOTP secret; it counts once a code has confirmed it',
    body: z.strictObject({ currentPassword: givenPassword }),
    response: z.object({ secret: z.string(), uri: z.string() }),
    status: 201,
  }),
  confirm: endpoint({
    ...own,
    method: 'POST',
    path: '/second-factor/confirm',
    summary: 'Turn the second factor on with its first code',
    body: z.strictObject({ code }),
  }),
  remove: endpoint({
    ...own,
    method: 'POST',
    path: '/second-factor/disable',
    summary: 'Turn the second factor off',
    body: z.strictObject({ currentPassword: givenPassword }),
  }),
};

const token = z.object({ id, name: z.string(), createdAt: timestamp, expiresAt: timestamp });
export type Token = z.output<typeof token>;

export const tokenApi = {
  list: endpoint({
    method: 'GET',
    path: '/tokens',
    summary: "List one's own API tokens",
    access: 'signed-in',
    query: pageQuery,
    response: pageOf(token),
  }),
  create: endpoint({
    method: 'POST',
    path: '/tokens',
    summary: "Create an API token with one's own rights; it is shown this once",
    access: 'signed-in',
    body: z.strictObject({ name, validDays: z.int().min(1).max(3650).default(365) }),
    response: token.extend({ token: z.string() }),
    status: 201,
    secret: true,
  }),
  revoke: endpoint({
    method: 'DELETE',
    path: '/tokens/:tokenId',
    summary: 'Revoke an API token',
    access: 'signed-in',
  }),
};

const userFields = z.strictObject({
  name,
  email,
  password,
  isAdministrator: z.boolean().optional(),
  active: z.boolean().optional(),
});

export const userApi = {
  list: endpoint({
    method: 'GET',
    path: '/users',
    summary: 'List the users',
    access: 'installation',
    query: pageQuery,
    response: pageOf(user),
  }),
  create: endpoint({
    method: 'POST',
    path: '/users',
    summary: 'Create a user',
    access: 'installation',
    body: userFields,
    response: user,
    status: 201,
    secret: true,
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/users/:userId',
    summary: 'Change or deactivate a user; a new password ends their sign-ins',
    access: 'installation',
    body: userFields.partial().extend({ version }),
    response: user,
    secret: true,
  }),
};

const role = z.enum(ROLES);
const member = z.object({ userId: id, name: z.string(), email: z.string(), role, version });
export type Member = z.output<typeof member>;

export const memberApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/members',
    summary: 'List who has a role in the company',
    access: 'members:write',
    query: pageQuery,
    response: pageOf(member),
  }),
  create: endpoint({
    method: 'POST',
    path: '/companies/:companyId/members',
    summary: 'Give a user a role in the company',
    access: 'members:write',
    body: z.strictObject({ email, role }),
    response: member,
    status: 201,
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/members/:userId',
    summary: "Change a user's role",
    access: 'members:write',
    body: z.strictObject({ role, version }),
    response: member,
  }),
  remove: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/members/:userId',
    summary: 'Take a user out of the company',
    access: 'members:write',
  }),
};
