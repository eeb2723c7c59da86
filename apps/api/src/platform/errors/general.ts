import { validate } from '@kontor/contracts/endpoint';
import { defineError, type KontorError } from '@kontor/domain/errors';
import type { z } from 'zod';

export const notFound = defineError(
  'not-found',
  () => ({
    de: 'Diesen Eintrag gibt es nicht oder nicht mehr.',
    en: 'This record does not exist, or no longer does.',
  }),
  'not-found',
);

export const unauthenticated = defineError(
  'unauthenticated',
  () => ({ de: 'Bitte melden Sie sich an.', en: 'Please sign in.' }),
  'unauthenticated',
);

export const forbidden = defineError(
  'forbidden',
  () => ({
    de: 'Dafür fehlt Ihnen die Berechtigung. Wenden Sie sich an die Administration.',
    en: 'You lack the right to do this. Ask an administrator.',
  }),
  'forbidden',
);

const versionStale = defineError(
  'version-stale',
  () => ({
    de: 'Jemand hat diesen Eintrag inzwischen geändert. Laden Sie ihn neu und ändern Sie ihn dann.',
    en: 'Someone has changed this record meanwhile. Load it again, then make your change.',
  }),
  'conflict',
);

export const alreadyTaken = defineError(
  'already-taken',
  (p: { value: string }) => ({
    de: `„${p.value}“ ist bereits vergeben.`,
    en: `“${p.value}” is already in use.`,
  }),
  'conflict',
);

const inputInvalid = defineError('input-invalid', () => ({
  de: 'Einige Angaben fehlen oder sind ungültig.',
  en: 'Some fields are missing or not valid.',
}));

export function found<Value>(value: Value | null | undefined): Value {
  if (value == null) throw notFound();
  return value;
}

/** Spread into the `data` of an `updateMany` whose `where` names the version that was read. */
export const NEXT_VERSION = { version: { increment: 1 } } as const;

/** Takes the result of that `updateMany`. */
export function checkUpdated({ count }: { count: number }): void {
  if (count === 0) throw versionStale().at('version');
}

export function checkDeleted({ count }: { count: number }): void {
  if (count === 0) throw notFound();
}

export function invalidInput(errors: readonly KontorError[]): KontorError {
  return inputInvalid().because(errors);
}

export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const validation = validate(schema, input);
  if (validation.errors) throw invalidInput(validation.errors);
  return validation.value;
}
