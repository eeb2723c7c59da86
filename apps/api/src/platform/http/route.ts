import type {
  Access,
  Endpoint,
  Parsed,
  PathParameter,
  Right,
  Sent,
} from '@kontor/contracts/endpoint';
import type { KontorError } from '@kontor/domain/errors';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { PgBoss } from 'pg-boss';
import type { Context, PublicContext, UserContext } from '#platform/context';
import type { Download } from './download.ts';

export type ContextFor<Needed extends Access> = Needed extends Right
  ? Context
  : Needed extends 'public'
    ? PublicContext
    : UserContext;

interface Input<Of extends Endpoint> {
  readonly params: Record<PathParameter<Of['path']>, string>;
  readonly query: Parsed<Of['query']>;
  readonly body: Of['body'] extends 'upload' ? Buffer : Parsed<Of['body']>;
  readonly http: { readonly request: FastifyRequest; readonly reply: FastifyReply };
  readonly queue: PgBoss;
}

type Output<Of extends Endpoint> = Of['response'] extends 'download'
  ? Download
  : Of extends { response: object }
    ? Sent<Of['response']> | (Of extends { orDownload: true } ? Download : never)
    : void;

/**
 * Runs in one transaction. A thrown error rolls it back;
 * a returned one refuses the request but keeps what was written.
 */
export type Handler<Of extends Endpoint> = (
  context: ContextFor<Of['access']>,
  input: Input<Of>,
) => Promise<Output<Of> | KontorError> | Output<Of>;

export interface Route {
  readonly endpoint: Endpoint;
  // A method, so that each handler may narrow its parameters to what its endpoint guarantees.
  handle(context: PublicContext, input: { readonly params: object }): unknown;
}

export function route<Of extends Endpoint>(endpoint: Of, handle: Handler<Of>): Route {
  return { endpoint, handle };
}
