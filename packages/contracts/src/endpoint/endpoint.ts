// An endpoint describes one route once. The server validates and documents by it,
// and the browser calls it with the same types.

import type { z } from 'zod';
import type { Right } from './rights.ts';

export const API_ROOT = '/api/v1';

/** A right in the company that the path names, or one of three levels outside any company. */
export type Access = Right | 'public' | 'signed-in' | 'installation';

export interface Endpoint {
  readonly method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  readonly path: string;
  readonly summary: string;
  readonly access: Access;
  readonly query?: z.ZodType;
  /** `upload` is a file as the request's body. */
  readonly body?: z.ZodType | 'upload';
  /** The largest upload, where it is not the usual 100 MB. */
  readonly megabytes?: number;
  /** Left out, the answer is 204. */
  readonly response?: z.ZodType | 'download';
  /** The route answers with a file instead where the caller asks for one. */
  readonly orDownload?: true;
  readonly status?: 201 | 202;
  /** Request or answer hold a secret, so neither is kept for an `Idempotency-Key`. */
  readonly secret?: true;
}

export function endpoint<const Definition extends Endpoint>(definition: Definition): Definition {
  return definition;
}

export type PathParameter<Path> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Name | PathParameter<Rest>
  : Path extends `${string}:${infer Name}`
    ? Name
    : never;

/** What the caller sends. */
export type Sent<Schema> = Schema extends z.ZodType ? z.input<Schema> : undefined;
/** What is left of it after validation. */
export type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : undefined;

export type Answer<Of extends Endpoint> = Of['response'] extends z.ZodType
  ? z.output<Of['response']>
  : void;
