import {
  API_ROOT,
  problem as problemSchema,
  type Answer,
  type Endpoint,
  type PathParameter,
  type Problem,
  type Sent,
} from '@kontor/contracts/endpoint';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { currentLanguage } from '#ui/texts';

export interface Call<Of extends Endpoint> {
  /** The hooks fill in `companyId`. */
  readonly params?: Partial<Record<PathParameter<Of['path']>, string>>;
  readonly query?: Sent<Of['query']>;
  readonly body?: Of['body'] extends 'upload' ? Blob : Sent<Of['body']>;
  readonly idempotencyKey?: string;
}

/** A call whose types only its endpoint knows. */
export interface AnyCall {
  readonly params?: Partial<Record<string, string>>;
  readonly query?: unknown;
  readonly body?: unknown;
  readonly idempotencyKey?: string;
}

export class Refusal extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

const unreachable = defineError('server-unreachable', () => ({
  de: 'Kontor ist gerade nicht erreichbar. Ihre Eingaben bleiben erhalten; versuchen Sie es gleich noch einmal.',
  en: 'Kontor cannot be reached just now. What you typed is kept; try again in a moment.',
}));

/** An error of the browser's own, in the shape of the server's. Status 0 means no answer came. */
export function localRefusal({ code, wording, path }: KontorError, status = 422): Refusal {
  const detail = wording[currentLanguage()];
  const errors = path.length > 0 ? [{ path: path.join('.'), code, detail }] : [];
  return new Refusal({ type: 'about:blank', title: code, status, code, detail, errors });
}

export function urlOf(endpoint: Endpoint, { params, query }: AnyCall): string {
  const path = endpoint.path.replace(/:(\w+)/g, (_match, name: string) =>
    encodeURIComponent(params?.[name] ?? ''),
  );
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query ?? {})) {
    if (value !== undefined) search.set(name, String(value));
  }
  return API_ROOT + path + (search.size > 0 ? `?${search}` : '');
}

export async function send(endpoint: Endpoint, request: AnyCall): Promise<Response> {
  const { body, idempotencyKey } = request;
  const headers = new Headers({ 'accept-language': currentLanguage() });
  if (idempotencyKey) headers.set('idempotency-key', idempotencyKey);
  if (body !== undefined) {
    headers.set(
      'content-type',
      body instanceof Blob ? 'application/octet-stream' : 'application/json',
    );
  }
  const response = await fetch(urlOf(endpoint, request), {
    method: endpoint.method,
    headers,
    body: body instanceof Blob ? body : JSON.stringify(body),
  }).catch(() => undefined);
  if (response?.ok) return response;

  const { data } = problemSchema.safeParse(await response?.json().catch(() => undefined));
  throw data ? new Refusal(data) : localRefusal(unreachable(), 0);
}

export function call<Of extends Endpoint>(endpoint: Of, request?: Call<Of>): Promise<Answer<Of>>;
export function call<Of extends Endpoint>(
  endpoint: Of,
  request: AnyCall,
  checked: 'validated',
): Promise<Answer<Of>>;
export async function call(endpoint: Endpoint, request: AnyCall = {}): Promise<unknown> {
  const response = await send(endpoint, request);
  return response.status === 204 ? undefined : response.json();
}
