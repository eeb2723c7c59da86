import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import type { Role } from '@kontor/contracts/endpoint';
import {
  test as base,
  expect,
  type APIRequestContext,
  type Locator,
  type Page,
} from '@playwright/test';

export { expect };

export const ADMIN = {
  name: 'Admin',
  email: 'admin@example.com',
  password: 'correct horse battery',
};

/** The administrator's way to prepare and to check, below `/companies/{id}`. */
export class Company {
  readonly id: string;
  private readonly api: APIRequestContext;
  private readonly page: Page;

  constructor(id: string, api: APIRequestContext, page: Page) {
    this.id = id;
    this.api = api;
    this.page = page;
  }

  get(path: string) {
    return send(this.api, 'GET', `/companies/${this.id}${path}`);
  }

  post(path: string, data?: object) {
    return send(this.api, 'POST', `/companies/${this.id}${path}`, data);
  }

  put(path: string, data?: object) {
    return send(this.api, 'PUT', `/companies/${this.id}${path}`, data);
  }

  patch(path: string, data: object) {
    return send(this.api, 'PATCH', `/companies/${this.id}${path}`, data);
  }

  /** Starts a job and answers with its result. */
  run(path: string, data?: object) {
    return runJob(this.api, `/companies/${this.id}${path}`, data);
  }

  /** The balances of 2026 that are not zero, by account. */
  async balances(query = 'from=2026-01&to=2026-12') {
    const { rows } = await this.get(`/reports/trial-balance?${query}`);
    const open = rows.filter((row: { closing: string }) => row.closing !== '0.00');
    return Object.fromEntries(
      open.map((row: Record<string, string>) => [row.account, row.closing]),
    );
  }

  /** Signs the browser in as a new user with this role and opens a screen, in March 2026. */
  async openAs(role: Role, screen = '', period = '2026-03') {
    const account = { email: `${randomUUID()}@example.com`, password: ADMIN.password };
    await send(this.api, 'POST', '/users', { name: 'Test', ...account });
    await this.post('/members', { email: account.email, role });
    await send(this.page.request, 'POST', '/session', account);
    await this.page.addInitScript(([key, value]) => (sessionStorage[key] ??= value), [
      `kontor.period.${this.id}`,
      JSON.stringify(period),
    ] as const);
    await this.open(screen);
  }

  async open(screen: string) {
    await this.page.goto(`/companies/${this.id}/${screen}`);
    await expect(this.page.getByRole('heading', { level: 1 })).toBeVisible();
  }
}

interface Fixtures {
  admin: APIRequestContext;
  /** By default Austrian, from 2026. */
  newCompany: (fields?: object) => Promise<Company>;
}

export const test = base.extend<Fixtures>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads the dependencies from the pattern.
  baseURL: ({}, use) => use(process.env.KONTOR_TEST_URL),

  // Every test fails on a console error, and on a serious axe finding on the screen where it ends.
  async page({ page }, use) {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      // The browser itself logs every refusal, also those that a screen handles.
      const isRefusal = /Failed to load resource.* 4\d\d/.test(message.text());
      if (message.type() === 'error' && !isRefusal) errors.push(message.text());
    });
    await use(page);
    expect(errors).toEqual([]);
    if (page.url().startsWith('http')) await expectAccessible(page);
  },

  async admin({ playwright, baseURL }, use) {
    const api = await playwright.request.newContext({ baseURL });
    await send(api, 'POST', '/session', { email: ADMIN.email, password: ADMIN.password });
    await use(api);
    await api.dispose();
  },

  async newCompany({ admin, page }, use) {
    await use(async (fields) => {
      const usual = {
        name: 'Test GmbH',
        country: 'AT',
        chart: 'EKR',
        fiscalYearStart: '2026-01-01',
      };
      const { id } = await send(admin, 'POST', '/companies', { ...usual, ...fields });
      return new Company(id, admin, page);
    });
  },
});

export async function expectAccessible(page: Page) {
  // Spares what is slow and cannot be serious: foreign frames, what passed, and the rule `region`.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .disableRules('region')
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  const findings = serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect(findings).toEqual([]);
}

/** Clicks and answers with the bytes that the browser saves. */
export async function downloadFrom(control: Locator): Promise<Buffer> {
  const download = control.page().waitForEvent('download');
  await control.click();
  return fs.readFileSync(await (await download).path());
}

/** Types each value into the field with the cursor and presses Enter after it. */
export async function typeFields(page: Page, ...values: string[]) {
  await page.keyboard.type(values.map((value) => `${value}\n`).join(''));
}

async function send(api: APIRequestContext, method: string, path: string, data?: object) {
  const response = await api.fetch(`/api/v1${path}`, { method, data });
  const text = await response.text();
  if (!response.ok()) throw new Error(`${method} ${path}: ${text}`);
  return JSON.parse(text || 'null');
}

async function runJob(api: APIRequestContext, path: string, data?: object) {
  const { jobId } = await send(api, 'POST', path, data);
  const read = () => send(api, 'GET', `/jobs/${jobId}`);
  await expect
    .poll(async () => (await read()).state, { timeout: 120_000, intervals: [100] })
    .not.toMatch(/queued|running/);
  const { problem, result } = await read();
  expect(problem).toBeNull();
  return result;
}
