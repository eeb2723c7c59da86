import { setTimeout as sleep } from 'node:timers/promises';
import { API_ROOT, type Problem } from '@kontor/contracts/endpoint';
import type { Job, ReportPage } from '@kontor/contracts/platform';
import type { FastifyInstance, InjectOptions, LightMyRequestResponse } from 'fastify';

type Method = NonNullable<InjectOptions['method']>;
type Headers = Record<string, string>;
/** Stories read answers as they come, without declaring their shape. */
export type Json = ReturnType<typeof JSON.parse>;

/** Calls the real routes. The plain verbs answer with the JSON and throw on a refusal. */
export class Client {
  readonly companyId: string;
  private readonly server: FastifyInstance;
  private readonly headers: Headers;

  constructor(server: FastifyInstance, headers: Headers = {}, companyId = '') {
    this.server = server;
    this.headers = headers;
    this.companyId = companyId;
  }

  withHeaders(headers: Headers): Client {
    return new Client(this.server, { ...this.headers, ...headers }, this.companyId);
  }

  /** Paths are then relative to the company; with no id, to the API's root again. */
  inCompany(companyId = ''): Client {
    return new Client(this.server, this.headers, companyId);
  }

  async signIn(email: string, password: string): Promise<Client> {
    const { cookies } = succeeded(await this.send('POST', '/session', { email, password }));
    return this.withHeaders({
      cookie: cookies.map(({ name, value }) => `${name}=${value}`).join(),
    });
  }

  send(method: Method, path: string, payload?: object | string): Promise<LightMyRequestResponse> {
    const url = API_ROOT + (this.companyId && `/companies/${this.companyId}`) + path;
    return this.server.inject({ method, url, payload, headers: this.headers });
  }

  get<Answer = Json>(path: string): Promise<Answer> {
    return this.call('GET', path);
  }

  post<Answer = Json>(path: string, body?: object): Promise<Answer> {
    return this.call('POST', path, body);
  }

  put<Answer = Json>(path: string, body?: object): Promise<Answer> {
    return this.call('PUT', path, body);
  }

  patch<Answer = Json>(path: string, body: object): Promise<Answer> {
    return this.call('PATCH', path, body);
  }

  delete<Answer = Json>(path: string): Promise<Answer> {
    return this.call('DELETE', path);
  }

  async download(path: string): Promise<Buffer> {
    return succeeded(await this.send('GET', path)).rawPayload;
  }

  /** The problem of a request that is expected to fail. */
  async refusal(method: Method, path: string, body?: object | string): Promise<Problem> {
    const response = await this.send(method, path, body);
    if (response.statusCode < 400) throw new Error(`${method} ${path} was not refused`);
    return response.json();
  }

  /** Starts a job and waits until it has ended, in whatever state. */
  async job(path: string, body?: object): Promise<Job> {
    return this.ended((await this.post<{ jobId: string }>(path, body)).jobId);
  }

  async ended(jobId: string): Promise<Job> {
    for (;;) {
      const job = await this.inCompany().get<Job>(`/jobs/${jobId}`);
      if (job.state !== 'queued' && job.state !== 'running') return job;
      await sleep(20);
    }
  }

  /** The result of a job that is expected to succeed. */
  async run<Result = Json>(path: string, body?: object): Promise<Result> {
    const { state, result, problem } = await this.job(path, body);
    if (state !== 'done') throw new Error(`${path} is ${state}: ${JSON.stringify(problem)}`);
    return result as Result;
  }

  /** The closing balances of the trial balance that are not zero, by account. */
  async balances(query = 'from=2026-01&to=2026-12'): Promise<Record<string, unknown>> {
    const { rows } = await this.get<ReportPage>(`/reports/trial-balance?${query}`);
    const open = rows.filter(({ closing }) => closing !== '0.00');
    return Object.fromEntries(open.map(({ account, closing }) => [account, closing]));
  }

  private async call<Answer>(method: Method, path: string, body?: object): Promise<Answer> {
    const { payload } = succeeded(await this.send(method, path, body));
    return JSON.parse(payload || 'null');
  }
}

function succeeded(response: LightMyRequestResponse): LightMyRequestResponse {
  if (response.statusCode < 400) return response;
  throw new Error(`${response.raw.req.method} ${response.raw.req.url}: ${response.payload}`);
}
