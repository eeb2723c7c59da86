// Whatever was thrown becomes an RFC 9457 problem. Only the unforeseen becomes a 500.

import { STATUS_CODES } from 'node:http';
import type { FieldProblem, Problem } from '@kontor/contracts/endpoint';
import { defineError, KontorError, type ErrorKind } from '@kontor/domain/errors';
import type { Language } from '@kontor/domain/wording';
import { z } from 'zod';
import { isUnavailable, sqlStateOf } from '#platform/database';

const STATUS: Record<ErrorKind, number> = {
  invalid: 422,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  throttled: 429,
  internal: 500,
  unavailable: 503,
};

const internal = defineError(
  'internal',
  () => ({
    de: 'In Kontor ist ein Fehler aufgetreten. Es wurde nichts gespeichert; bitte versuchen Sie es erneut.',
    en: 'Something went wrong inside Kontor. Nothing was stored; please try again.',
  }),
  'internal',
);

const unavailable = defineError(
  'database-unavailable',
  () => ({
    de: 'Die Datenbank ist gerade nicht erreichbar. Prüfen Sie gleich, ob Ihre letzte Eingabe angekommen ist.',
    en: 'The database cannot be reached just now. In a moment, check whether your last entry has arrived.',
  }),
  'unavailable',
);

const malformed = defineError('request-malformed', () => ({
  de: 'Die Anfrage ist nicht lesbar. Senden Sie gültiges JSON als application/json.',
  en: 'The request cannot be read. Send valid JSON as application/json.',
}));

const tooLarge = defineError(
  'request-too-large',
  () => ({
    de: 'Die Datei oder Anfrage ist zu groß. Teilen Sie sie auf.',
    en: 'The file or request is too large. Split it up.',
  }),
  'too-large',
);

const duplicate = defineError(
  'duplicate',
  () => ({ de: 'Diesen Eintrag gibt es bereits.', en: 'This record exists already.' }),
  'conflict',
);

const inUse = defineError(
  'in-use',
  () => ({
    de: 'Andere Einträge verweisen auf diesen, oder er verweist auf einen, den es nicht gibt.',
    en: 'Other records refer to this one, or it refers to one that does not exist.',
  }),
  'conflict',
);

const outOfRange = defineError('value-out-of-range', () => ({
  de: 'Ein Wert ist zu groß oder enthält Zeichen, die sich nicht speichern lassen.',
  en: 'A value is too large or has characters that cannot be stored.',
}));

const BY_SQL_STATE: Record<string, () => KontorError> = {
  '22003': outOfRange,
  '22008': outOfRange,
  '22021': outOfRange,
  '22P05': outOfRange,
  '23001': inUse,
  '23503': inUse,
  '23505': duplicate,
};

const fastifyRefusal = z.object({ statusCode: z.int().min(400).max(499) });

export function toProblem(thrown: unknown, language: Language): Problem {
  const refusedWith = fastifyRefusal.safeParse(thrown).data?.statusCode;
  const error = recognise(thrown, refusedWith);
  const status = thrown instanceof KontorError || !refusedWith ? STATUS[error.kind] : refusedWith;
  const faults = error.details.length > 0 || error.path.length === 0 ? error.details : [error];
  return {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    code: error.code,
    detail: error.wording[language],
    errors: faults.map((fault) => toFieldProblem(fault, language)),
  };
}

export function toFieldProblem(error: KontorError, language: Language): FieldProblem {
  return { path: error.path.join('.'), code: error.code, detail: error.wording[language] };
}

function recognise(thrown: unknown, refusedWith: number | undefined): KontorError {
  if (thrown instanceof KontorError) return thrown;
  if (refusedWith) return refusedWith === STATUS['too-large'] ? tooLarge() : malformed();
  if (isUnavailable(thrown)) return unavailable();
  return (BY_SQL_STATE[sqlStateOf(thrown) ?? ''] ?? internal)();
}
