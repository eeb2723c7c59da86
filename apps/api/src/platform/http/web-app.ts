import { existsSync } from 'node:fs';
import path from 'node:path';
import serveStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { notFound } from '#platform/errors';
import { WEB_FOLDER } from '#platform/installation';

/** Mantine sets styles inline. Nothing may come from another host. */
const CONTENT_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  'frame-src blob:',
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

/** Serves the built files, and the SPA's page for every address that the SPA routes itself. */
export async function serveWebApp(server: FastifyInstance): Promise<void> {
  const built = existsSync(path.join(WEB_FOLDER, 'index.html'));
  if (built) {
    await server.register(serveStatic, {
      root: path.join(WEB_FOLDER, 'static'),
      prefix: '/static/',
      preCompressed: true,
      immutable: true,
      maxAge: '1y',
    });
  }
  server.setNotFoundHandler((request, reply) => {
    const isPage =
      ['GET', 'HEAD'].includes(request.method) && !/^\/(api|static)\//.test(request.url);
    if (!built || !isPage) throw notFound();
    return reply
      .header('content-security-policy', CONTENT_POLICY)
      .sendFile('index.html', WEB_FOLDER, { cacheControl: false });
  });
}
