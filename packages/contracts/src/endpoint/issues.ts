// Turns zod's findings into Kontor's worded errors, for the server and for forms alike.

import { defineError, KontorError } from '@kontor/domain/errors';
import type { z } from 'zod';

export const required = defineError('required', () => ({
  de: 'Bitte ausfüllen.',
  en: 'Please fill this in.',
}));

const unknownField = defineError('field-unknown', (p: { field: string }) => ({
  de: `Das Feld „${p.field}“ gibt es hier nicht.`,
  en: `There is no field “${p.field}” here.`,
}));

const notAChoice = defineError('choice-unknown', (p: { choices: string }) => ({
  de: `Erlaubt sind: ${p.choices}.`,
  en: `Permitted values: ${p.choices}.`,
}));

const wrongType = defineError('type-wrong', (p: { expected: string }) => ({
  de: `Der Wert hat den falschen Typ; erwartet wird „${p.expected}“.`,
  en: `The value has the wrong type; “${p.expected}” is expected.`,
}));

interface Bound {
  origin: string;
  limit: number | bigint;
}

const tooSmall = defineError('too-small', ({ origin, limit }: Bound) => ({
  de: `Mindestens ${limit}${{ string: ' Zeichen', array: ' Einträge' }[origin] ?? ''}.`,
  en: `At least ${limit}${{ string: ' characters', array: ' entries' }[origin] ?? ''}.`,
}));

const tooBig = defineError('too-big', ({ origin, limit }: Bound) => ({
  de: `Höchstens ${limit}${{ string: ' Zeichen', array: ' Einträge' }[origin] ?? ''}.`,
  en: `At most ${limit}${{ string: ' characters', array: ' entries' }[origin] ?? ''}.`,
}));

const invalid = defineError('value-invalid', () => ({
  de: 'Dieser Wert ist ungültig.',
  en: 'This value is not valid.',
}));

/** The options of a `refine` that fails with this error, at its path. Later checks are skipped. */
export function failsWith(error: KontorError): z.core.$ZodCustomParams {
  return { params: { error }, path: [...error.path], abort: true };
}

export type Validation<Value> =
  { value: Value; errors?: undefined } | { value?: undefined; errors: KontorError[] };

export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): Validation<z.output<Schema>> {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return { value: result.data };

  const errors = result.error.issues.flatMap((issue) => {
    const path = issue.path.map((segment) => String(segment));
    if (issue.code !== 'unrecognized_keys') return wordIssue(issue).at(...path);
    return issue.keys.map((field) => unknownField({ field }).at(...path, field));
  });
  return { errors };
}

function wordIssue(issue: z.core.$ZodIssue): KontorError {
  if (issue.input == null || issue.input === '') return required();
  switch (issue.code) {
    case 'custom': {
      const error: unknown = issue.params?.error;
      return error instanceof KontorError ? error.unplaced() : invalid();
    }
    case 'invalid_type':
      return wrongType(issue);
    case 'invalid_value':
      return notAChoice({ choices: issue.values.map(String).join(', ') });
    case 'too_small':
      return tooSmall({ origin: issue.origin, limit: issue.minimum });
    case 'too_big':
      return tooBig({ origin: issue.origin, limit: issue.maximum });
    default:
      return invalid();
  }
}
