// What every route does around its handler: authorise, validate, open the transaction, answer.

import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { API_ROOT, type Endpoint } from '@kontor/contracts/endpoint';
import { KontorError } from '@kontor/domain/errors';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { PgBoss } from 'pg-boss';
import { z } from 'zod';
import { publicContext } from '#platform/context';
import { transact, type Database } from '#platform/database';
import { unauthenticated } from '#platform/errors';
import { findCaller } from './credentials.ts';
import { Download } from './download.ts';
import { answerOnce } from './idempotency.ts';
import { languageOf } from './language.ts';
import { routeSchema } from './openapi.ts';
import { ACCESS_LEVELS, authorise, isRight, type Permission } from './permission.ts';
import type { Route } from './route.ts';

export interface Services {
  readonly database: Database;
  readonly queue: PgBoss;
}

const UPLOAD_MEGABYTES = 100;
const pathValues = z.record(z.string(), z.string());

export function registerRoute(server: FastifyInstance, services: Services, route: Route): void {
  const { endpoint } = route;
  checkDeclaration(endpoint);
  const permissions = new WeakMap<FastifyRequest, Permission>();

  server.route({
    method: endpoint.method,
    url: API_ROOT + endpoint.path,
    schema: routeSchema(endpoint),
    config: { access: endpoint.access },
    ...(endpoint.body === 'upload' && {
      bodyLimit: (endpoint.megabytes ?? UPLOAD_MEGABYTES) * 2 ** 20,
    }),
    // Before the body is read, so that a stranger cannot make the server take a large upload.
    async onRequest(request) {
      if (endpoint.access === 'public') return;
      const user = await findCaller(services.database, request);
      if (!user) throw unauthenticated();
      const { companyId } = pathValues.parse({ ...Object(request.params) });
      permissions.set(
        request,
        await authorise(services.database, user, endpoint.access, companyId),
      );
    },
    async handler(request, reply) {
      const permission = permissions.get(request);
      const answer = await runHandler(services, route, permission, request, reply);
      if (answer instanceof KontorError) throw answer;
      if (answer instanceof Download) return sendFile(services.database, permission, answer, reply);
      return reply.code(endpoint.status ?? (endpoint.response ? 200 : 204)).send(answer);
    },
  });
}

function checkDeclaration({ method, path, access }: Endpoint): void {
  const inCompany = path.startsWith('/companies/:companyId');
  if (!ACCESS_LEVELS.includes(access) || inCompany !== isRight(access)) {
    throw new Error(`${method} ${path} does not declare a fitting right`);
  }
}

function runHandler(
  { database, queue }: Services,
  route: Route,
  permission: Permission | undefined,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<unknown> {
  const { endpoint } = route;
  const input = {
    params: pathValues.parse({ ...Object(request.params) }),
    query: request.query,
    body: endpoint.body === 'upload' ? (request.body ?? Buffer.alloc(0)) : request.body,
    http: { request, reply },
    queue,
  };
  const scope = {
    userId: permission?.user.id,
    companyId: permission?.companyId,
    snapshot: endpoint.method === 'GET',
  };
  return transact(database, scope, async (db) => {
    const context = { ...publicContext(db, languageOf(request)), ...permission };
    const handle = (): unknown => route.handle(context, input);
    if (!permission || endpoint.secret) return handle();
    return answerOnce(db, permission.user.id, request, handle);
  });
}

function sendFile(
  database: Database,
  permission: Permission | undefined,
  { content, mediaType, disposition }: Download,
  reply: FastifyReply,
): FastifyReply {
  // Whatever a file holds, a browser that opens it anyway runs nothing of it.
  reply.type(mediaType).headers({
    'content-disposition': disposition,
    'content-security-policy': "sandbox; default-src 'none'",
  });
  if (content instanceof Uint8Array) return reply.send(Buffer.from(content));
  if (content instanceof Readable) return reply.send(content);

  const { user, companyId, rights } = permission ?? {};
  if (!user || !companyId || !rights) throw new Error('Only a route of a company can stream');
  const body = new PassThrough();
  transact(database, { userId: user.id, companyId, snapshot: true }, (db) => {
    const context = { ...publicContext(db, languageOf(reply.request)), user, companyId, rights };
    return pipeline(content(context), body);
  }).catch((error: Error) => body.destroy(error));
  return reply.send(body);
}
