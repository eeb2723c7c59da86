import cookie from '@fastify/cookie';
import { validate } from '@kontor/contracts/endpoint';
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import { serializerCompiler } from 'fastify-type-provider-zod';
import type { z } from 'zod';
import { invalidInput, loggedForm, notFound, toProblem } from '#platform/errors';
import type { Settings } from '#platform/installation';
import { guardServer } from './guards.ts';
import { languageOf } from './language.ts';
import { registerOpenApi } from './openapi.ts';
import { registerRoute, type Services } from './register-route.ts';
import type { Route } from './route.ts';
import { serveWebApp } from './web-app.ts';

export async function createServer(
  services: Services,
  routes: readonly Route[],
  settings: Settings,
): Promise<FastifyInstance> {
  const server = Fastify({
    logger: { level: 'warn', serializers: { err: loggedForm } },
    trustProxy: settings.proxy ?? false,
    forceCloseConnections: true,
    frameworkErrors: sendProblem,
  });
  server.setErrorHandler(sendProblem);
  server.setSerializerCompiler(serializerCompiler);
  server.setValidatorCompiler<z.ZodType>(({ schema, httpPart }) => (data) => {
    const { value, errors } = validate(schema, data ?? {});
    if (!errors) return { value };
    return { error: httpPart === 'params' ? notFound() : invalidInput(errors) };
  });
  await guardServer(server, settings);
  acceptEmptyJson(server);

  await server.register(cookie);
  await registerOpenApi(server);
  const { uploads = [], others = [] } = Object.groupBy(routes, ({ endpoint }) =>
    endpoint.body === 'upload' ? 'uploads' : 'others',
  );
  for (const route of others) registerRoute(server, services, route);
  await server.register(async (scope) => {
    acceptAnyBytes(scope);
    for (const route of uploads) registerRoute(scope, services, route);
  });
  await serveWebApp(server);
  return server;
}

function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const problem = toProblem(error, languageOf(request));
  if (problem.status >= 500)
    request.log.error({ err: error }, `${problem.code} at ${request.routeOptions.url ?? 'a page'}`);
  void reply.code(problem.status).type('application/problem+json').send(JSON.stringify(problem));
}

/** Many clients announce JSON on every request, also on those without a body. */
function acceptEmptyJson(server: FastifyInstance): void {
  const parseJson = server.getDefaultJsonParser('error', 'error');
  server.addContentTypeParser('application/json', { parseAs: 'string' }, (request, body, done) => {
    if (body.length === 0) done(null, undefined);
    else void parseJson(request, String(body), done);
  });
}

function acceptAnyBytes(scope: FastifyInstance): void {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) =>
    done(null, body),
  );
}
