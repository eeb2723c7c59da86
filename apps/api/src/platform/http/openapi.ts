import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import { API_ROOT, id, problem, text, type Endpoint } from '@kontor/contracts/endpoint';
import type { FastifyInstance, FastifySchema } from 'fastify';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { SESSION_COOKIE } from './credentials.ts';

const DESCRIPTION = `Whatever a screen of Kontor does, these routes do. Amounts and rates are \
strings, dates are YYYY-MM-DD and months YYYY-MM. Send a token as \`Authorization: Bearer\`. \
A POST may carry an \`Idempotency-Key\`.`;

const jobResults = new Map<string, z.ZodType>();
const binary = z.string().meta({ format: 'binary' });

export async function registerOpenApi(server: FastifyInstance): Promise<void> {
  await server.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Kontor', version: '1', description: DESCRIPTION },
      servers: [{ url: API_ROOT }],
      components: {
        securitySchemes: {
          token: { type: 'http', scheme: 'bearer' },
          cookie: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
        },
      },
      security: [{ token: [] }, { cookie: [] }],
    },
    transform(route) {
      const { schema, url } = jsonSchemaTransform(route);
      // The file is documented as the body, but there is nothing in it to validate.
      const upload = route.schema?.consumes && { body: { type: 'string', format: 'binary' } };
      return { schema: { ...schema, ...upload }, url };
    },
    transformObject: jsonSchemaTransformObject,
  });
  await server.register(swaggerUi, {
    routePrefix: `${API_ROOT}/docs`,
    staticCSP: true,
    theme: { title: 'Kontor API' },
    uiConfig: { docExpansion: 'none', layout: 'BaseLayout' },
  });
  server.get(`${API_ROOT}/openapi.json`, { schema: { hide: true } }, () => server.swagger());
}

export function routeSchema(endpoint: Endpoint): FastifySchema {
  const { path, summary, access, query, body } = endpoint;
  const jobResult = jobResultOf(endpoint);
  return {
    operationId: operationId(endpoint),
    summary,
    description: access === 'public' ? 'Open to anyone.' : `Needs: \`${access}\`.`,
    tags: [/^(?:\/companies\/:companyId)?\/([\w-]+)/.exec(path)?.[1] ?? 'companies'],
    ...(access === 'public' && { security: [] }),
    ...(jobResult && { 'x-job-result': { $ref: `#/components/schemas/${jobResult}` } }),
    params: pathSchema(path),
    ...(query && { querystring: query }),
    ...(body === 'upload' ? { consumes: ['application/octet-stream'] } : body && { body }),
    response: {
      ...successSchema(endpoint),
      '4xx': {
        description: 'Refused',
        content: { 'application/problem+json': { schema: problem } },
      },
    },
  };
}

/** For generated clients: `POST …/batches/:batchId/close` is `postBatchesByBatchIdClose`. */
function operationId({ method, path }: Endpoint): string {
  const words = path.replace('/companies/:companyId/', '/').replaceAll(':', 'by-');
  return (method.toLowerCase() + words).replace(/[/-](\w)/g, (_, first: string) =>
    first.toUpperCase(),
  );
}

/** Lists what a job gives among the document's schemas, and answers with its name there. */
function jobResultOf(endpoint: Endpoint): string | undefined {
  if (!('jobResult' in endpoint && endpoint.jobResult instanceof z.ZodType)) return undefined;
  const name = operationId(endpoint).replace(/^post/, 'ResultOf');
  if (!jobResults.has(name)) jobResults.set(name, endpoint.jobResult.meta({ id: name }));
  return name;
}

function pathSchema(path: string): z.ZodType {
  const names = Array.from(path.matchAll(/:(\w+)/g), ([, name = '']) => name);
  return z.object(
    Object.fromEntries(names.map((name) => [name, name.endsWith('Id') ? id : text(80)])),
  );
}

function successSchema(endpoint: Endpoint): Record<number, unknown> {
  const { response, status = 200 } = endpoint;
  if (!response) return { 204: z.null().describe('Done') };
  if (response === 'download') {
    return { 200: { description: 'The file', content: { '*/*': { schema: binary } } } };
  }
  const jobResult = jobResultOf(endpoint);
  if (jobResult) return { [status]: response.describe(`A job. Its \`result\` is a ${jobResult}.`) };
  return { [status]: response };
}
