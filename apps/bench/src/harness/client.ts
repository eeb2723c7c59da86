import { setTimeout as sleep } from 'node:timers/promises';

export type Json = ReturnType<typeof JSON.parse>;

interface Address {
  readonly root: string;
  readonly cookie?: string | undefined;
  readonly prefix?: string;
  /** Sends again, with the same idempotency key, while the server or its database is away. */
  readonly persists?: boolean;
}

const RETRIES = 3000;

export class Refusal extends Error {
  readonly problem: { status: number; code: string };

  constructor(what: string, problem: Json) {
    super(`${what}: ${JSON.stringify(problem).slice(0, 1000)}`);
    this.problem = problem;
  }
}

/** Calls the API below a path, such as a company's. A refusal throws. */
export class Client {
  readonly address: Address;

  constructor(address: Address) {
    this.address = address;
  }

  /** Sets the installation up, and is its administrator. */
  static async setUp(root: string): Promise<Client> {
    const account = { name: 'Bench', email: 'bench@example.com', password: crypto.randomUUID() };
    const { headers } = await new Client({ root }).send('POST', '/setup', account);
    return new Client({ root, cookie: headers.getSetCookie()[0]?.split(';')[0] });
  }

  with(change: Partial<Address>): Client {
    return new Client({ ...this.address, ...change });
  }

  /** By default Austrian, from 2026. */
  async newCompany(fields: object = {}): Promise<Client> {
    const usual = { name: 'Bench', country: 'AT', chart: 'EKR', fiscalYearStart: '2026-01-01' };
    const { id } = await this.post('/companies', { ...usual, ...fields });
    return this.with({ prefix: `/companies/${id}` });
  }

  /** Another user of this company, signed in. */
  async newBookkeeper(): Promise<Client> {
    const account = { email: `${crypto.randomUUID()}@example.com`, password: crypto.randomUUID() };
    await this.with({ prefix: '' }).post('/users', { name: 'Bookkeeper', ...account });
    await this.post('/members', { email: account.email, role: 'bookkeeper' });
    const { headers } = await new Client({ root: this.address.root }).send(
      'POST',
      '/session',
      account,
    );
    return this.with({ cookie: headers.getSetCookie()[0]?.split(';')[0] });
  }

  /** Bytes go as a file, anything else as JSON. */
  async send(method: string, path: string, body?: object, key?: string): Promise<Response> {
    const { root, prefix = '', cookie = '' } = this.address;
    const isFile = body instanceof Uint8Array;
    const response = await fetch(`${root}/api/v1${prefix}${path}`, {
      method,
      headers: {
        cookie,
        'content-type': isFile ? 'application/octet-stream' : 'application/json',
        ...(key && { 'idempotency-key': key }),
      },
      ...(body && { body: isFile ? new Uint8Array(body) : JSON.stringify(body) }),
    });
    if (!response.ok) throw new Refusal(`${method} ${path}`, await response.json());
    return response;
  }

  async call(method: string, path: string, body?: object): Promise<Json> {
    const key = this.address.persists ? crypto.randomUUID() : undefined;
    for (let tries = 1; ; tries++) {
      try {
        return JSON.parse((await (await this.send(method, path, body, key)).text()) || 'null');
      } catch (error) {
        const isAway = !(error instanceof Refusal) || error.problem.status === 503;
        if (!key || !isAway || tries === RETRIES) throw error;
        await sleep(200);
      }
    }
  }

  get(path: string): Promise<Json> {
    return this.call('GET', path);
  }

  post(path: string, body?: object): Promise<Json> {
    return this.call('POST', path, body);
  }

  /** Every item of a list. */
  async all(path: string): Promise<Json[]> {
    const items: Json[] = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await this.get(
        cursor ? `${path}${path.includes('?') ? '&' : '?'}cursor=${cursor}` : path,
      );
      items.push(...page.items);
      cursor = page.nextCursor;
    }
    return items;
  }

  /** Starts a job and answers with its result. */
  async run(path: string, body?: object): Promise<Json> {
    const { jobId } = await this.post(path, body);
    for (;;) {
      const { state, result, problem } = await this.with({ prefix: '' }).get(`/jobs/${jobId}`);
      if (state === 'done') return result;
      if (problem || state === 'cancelled') throw new Refusal(`Job ${path}`, problem);
      await sleep(50);
    }
  }
}
