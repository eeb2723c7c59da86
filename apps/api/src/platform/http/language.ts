import { LANGUAGES, type Language } from '@kontor/domain/wording';
import type { FastifyRequest } from 'fastify';

/** The most wanted of our languages in `Accept-Language`; English if it names none. */
export function languageOf(request: FastifyRequest): Language {
  const wishes = (request.headers['accept-language'] ?? '').split(',').flatMap((wish) => {
    const language = LANGUAGES.find((ours) => wish.trim().toLowerCase().startsWith(ours));
    const weight = Number(/;\s*q=([\d.]+)/.exec(wish)?.[1] ?? 1);
    return language && weight > 0 ? { language, weight } : [];
  });
  return wishes.sort((a, b) => b.weight - a.weight)[0]?.language ?? 'en';
}
