import { setTimeout as sleep } from 'node:timers/promises';

export type Json = ReturnType<typeof JSON.parse>;

/** Calls the API below a path, such as a company's. A refusal throws. */
export class Client {
  private readonly root: string;
  private readonly cookie: string;
  private readonly prefix: string;

  constructor(root: string, cookie = '', prefix = '') {
    this.root = root;
    this.cookie = cookie;
    this.prefix = prefix;
  }

  below(prefix: string): Client {
    return new Client(this.root, this.cookie, prefix);
  }

  /** Bytes go as a file, anything else as JSON. */
  async send(method: string, path: string, body?: object): Promise<Response> {
    const isFile = body instanceof Uint8Array;
    const response = await fetch(`${this.root}/api/v1${this.prefix}${path}`, {
      method,
      headers: {
        cookie: this.cookie,
        'content-type': isFile ? 'application/octet-stream' : 'application/json',
      },
      ...(body && { body: isFile ? new Uint8Array(body) : JSON.stringify(body) }),
    });
    if (!response.ok)
      throw new Error(`${method} ${path}: ${(await response.text()).slice(0, 1000)}`);
    return response;
  }

  async call(method: string, path: string, body?: object): Promise<Json> {
    return JSON.parse((await (await this.send(method, path, body)).text()) || 'null');
  }

  get(path: string): Promise<Json> {
    return this.call('GET', path);
  }

  post(path: string, body?: object): Promise<Json> {
    return this.call('POST', path, body);
  }

  /** Starts a job and answers with its result. */
  async run(path: string, body?: object): Promise<Json> {
    const { jobId } = await this.post(path, body);
    for (;;) {
      const { state, result, problem } = await this.below('').get(`/jobs/${jobId}`);
      if (state === 'done') return result;
      if (problem || state === 'cancelled') throw new Error(JSON.stringify(problem).slice(0, 1000));
      await sleep(50);
    }
  }
}
