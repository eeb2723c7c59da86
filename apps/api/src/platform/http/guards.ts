// What every request passes before its route: the rate, the name it was sent to, and its origin.

import { isIP } from 'node:net';
import os from 'node:os';
import rateLimit from '@fastify/rate-limit';
import { defineError } from '@kontor/domain/errors';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Settings } from '#platform/installation';
import { bearerToken } from './credentials.ts';

const HEADERS = {
  'cache-control': 'no-store',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};
const ONLY_HTTPS = { 'strict-transport-security': 'max-age=31536000' };

const hostForeign = defineError(
  'host-foreign',
  () => ({
    de: 'Unter diesem Namen antwortet Kontor nicht. Wer es betreibt, setzt dafür KONTOR_URL.',
    en: 'Kontor does not answer to this name. Whoever runs it sets KONTOR_URL for that.',
  }),
  'forbidden',
);

const originForeign = defineError(
  'origin-foreign',
  () => ({
    de: 'Die Anfrage kommt von einer fremden Seite und wurde abgewiesen.',
    en: 'The request comes from another site and was refused.',
  }),
  'forbidden',
);

const tooMany = defineError(
  'rate-limited',
  () => ({
    de: 'Von dieser Adresse kommen zu viele Anfragen. Warten Sie eine Minute.',
    en: 'Too many requests come from this address. Wait a minute.',
  }),
  'throttled',
);

export async function guardServer(server: FastifyInstance, settings: Settings): Promise<void> {
  const { publicUrl, host } = settings;
  const headers = { ...HEADERS, ...(publicUrl?.protocol === 'https:' && ONLY_HTTPS) };
  const names = ['localhost', host, os.hostname(), publicUrl?.hostname].map((name) =>
    name?.toLowerCase(),
  );
  await server.register(rateLimit, { global: false });
  const count = server.createRateLimit({ max: settings.rateLimit, timeWindow: 60_000 });

  server.addHook('onRequest', async (request, reply) => {
    reply.headers(headers);
    const rate = await count(request);
    if (!rate.isAllowed && rate.isExceeded) {
      reply.header('retry-after', rate.ttlInSeconds);
      throw tooMany();
    }
    // A site that points a name of its own at this server would otherwise count as the same origin.
    const name = URL.parse(`http://${request.host}`)?.hostname.replace(/^\[|\]$/g, '') ?? '';
    if (!isIP(name) && !names.includes(name)) throw hostForeign();
    if (!isOwnOrigin(request, publicUrl)) throw originForeign();
  });
}

/** A browser names the site that makes it write. A token cannot be sent unawares. */
function isOwnOrigin(request: FastifyRequest, publicUrl: URL | undefined): boolean {
  const { origin } = request.headers;
  if (request.method === 'GET' || origin === undefined || bearerToken(request)) return true;
  return origin === publicUrl?.origin || URL.parse(origin)?.host === request.host;
}
