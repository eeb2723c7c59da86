// Every refusal is a code with typed parameters, worded in both languages where it is defined.

import type { Wording } from '../wording/index.ts';

export type ErrorKind =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'too-large'
  | 'throttled'
  | 'unavailable'
  | 'internal';

export type PathSegment = string | number;

interface ErrorFacts {
  readonly code: string;
  readonly kind: ErrorKind;
  readonly wording: Wording;
  /** The field or row at fault, such as `['splits', 1, 'account']`. */
  readonly path: readonly PathSegment[];
  /** The single faults, where one refusal stands for several. */
  readonly details: readonly KontorError[];
}

export class KontorError extends Error implements ErrorFacts {
  readonly code: string;
  readonly kind: ErrorKind;
  readonly wording: Wording;
  readonly path: readonly PathSegment[];
  readonly details: readonly KontorError[];

  constructor(facts: ErrorFacts) {
    super(facts.wording.en);
    this.code = facts.code;
    this.kind = facts.kind;
    this.wording = facts.wording;
    this.path = facts.path;
    this.details = facts.details;
  }

  /** The same error, placed under a field or row. */
  at(...path: PathSegment[]): KontorError {
    const details = this.details.map((detail) => detail.at(...path));
    return new KontorError({ ...this.facts(), path: [...path, ...this.path], details });
  }

  unplaced(): KontorError {
    return new KontorError({ ...this.facts(), path: [] });
  }

  because(details: readonly KontorError[]): KontorError {
    return new KontorError({ ...this.facts(), details });
  }

  private facts(): ErrorFacts {
    const { code, kind, wording, path, details } = this;
    return { code, kind, wording, path, details };
  }
}

/** The wording says what is wrong and what to do next. The code is public and never changes. */
export function defineError<Parameters = void>(
  code: string,
  word: (parameters: Parameters) => Wording,
  kind: ErrorKind = 'invalid',
): (parameters: Parameters) => KontorError {
  return (parameters) =>
    new KontorError({ code, kind, wording: word(parameters), path: [], details: [] });
}

/** Runs `work` and places whatever it refuses under `path`. */
export function atPath<Result>(path: readonly PathSegment[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof KontorError ? error.at(...path) : error;
  }
}

/** Hands a refusal back as a value, for callers that collect them by row. */
export function attempt<Result>(work: () => Result): Result | KontorError {
  try {
    return work();
  } catch (error) {
    if (error instanceof KontorError) return error;
    throw error;
  }
}
