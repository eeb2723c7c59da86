// Posting, closing, importing, paying and payroll, each noting what the server has acknowledged.

import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal, type Client, type Json } from '../harness/client.ts';
import { datevBatch, germanIban } from '../harness/invented.ts';
import { expectExactly, expectVerified } from './checks.ts';

export interface Workload {
  /** Each is repeated, with its count, alongside the others. */
  readonly tasks: readonly ((count: number) => Promise<void>)[];
  readonly check: () => Promise<void>;
}

const ROWS_IMPORTED = 100;
const MONTH = '/payroll-months/2026-01';

export async function newWorkload(admin: Client): Promise<Workload> {
  const parts = [await bookkeeping(admin), await payroll(admin)];
  return {
    tasks: parts.flatMap(({ tasks }) => tasks),
    async check() {
      for (const part of parts) await part.check();
    },
  };
}

/** Another client may have closed the batch first, or it has no voucher yet. */
export async function closeSomeBatch(company: Client): Promise<void> {
  const { items } = await company.get('/batches?state=open');
  if (items.length === 0) return;
  await company
    .run(`/batches/${items.at(-1).id}/close`)
    .catch(unless('batch-closed', 'batch-empty'));
}

/** For `catch`: lets these refusals pass. */
export function unless(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof Refusal && codes.includes(error.problem.code)) return undefined;
    throw error;
  };
}

async function bookkeeping(admin: Client): Promise<Workload> {
  const company = await admin.newCompany({ country: 'DE', chart: 'SKR03' });
  const { id: bankId } = await company.post('/banks', { name: 'Bank', iban: germanIban(1) });
  await company.post('/partners', {
    number: '70001',
    kind: 'supplier',
    name: 'Holz',
    iban: germanIban(2),
  });
  const numbers: string[] = [];
  const runs: string[] = [];

  async function post(number: string, sides: object): Promise<void> {
    await company.post('/vouchers', { number, date: '2026-03-02', amount: '119.00', ...sides });
    numbers.push(number);
  }

  async function importRows(count: number): Promise<void> {
    const booking = {
      cents: 11_900,
      debit: '1000',
      credit: '8400',
      month: 3,
      day: 2,
      text: 'Kassa',
    };
    const rows = Array.from({ length: ROWS_IMPORTED }, (_, row) => ({
      ...booking,
      number: `I${count}-${row}`,
    }));
    await company.run('/imports', datevBatch(rows));
    numbers.push(...rows.map(({ number }) => number));
    await sleep(300);
  }

  async function pay(count: number): Promise<void> {
    await post(`E${count}`, { type: 'ER', account: '70001', contraAccount: '3400' });
    const items = (await company.all('/open-items?account=70001')).map(({ id }) => ({
      openItemId: id,
    }));
    const run = await company.post('/payment-runs', { bankId, executionDate: '2026-04-09', items });
    assert.equal(run.total, '119.00');
    runs.push(run.id);
    numbers.push(`ZL${run.number}`);
  }

  return {
    tasks: [
      (count) => post(`K${count}`, { type: 'KE', account: '1000', contraAccount: '8400' }),
      () => closeSomeBatch(company).then(() => sleep(100)),
      importRows,
      pay,
    ],
    async check() {
      const field = async (path: string, name: string): Promise<string[]> =>
        (await company.all(path)).map((item: Json) => item[name]);
      expectExactly('Vouchers', await field('/vouchers', 'number'), numbers);
      expectExactly('Payment runs', await field('/payment-runs', 'id'), runs);
      assert.equal((await company.all('/files?kind=sepa-transfer')).length, runs.length);
      console.log(`  Closed and verified: ${await expectVerified(company)}`);
    },
  };
}

async function payroll(admin: Client): Promise<Workload> {
  const company = await admin.newCompany();
  await company.post('/establishments', { state: 'Wien' });
  const settled: string[] = [];
  const person = {
    firstName: 'Person',
    birthDate: '1980-01-01',
    entryDate: '2026-01-01',
    group: 'salaried',
  };

  async function hireAndSettle(count: number): Promise<void> {
    const { id } = await company.post('/employees', {
      ...person,
      familyName: `Nr ${count}`,
      monthlyPay: '3000.00',
    });
    const run = await company.run(`${MONTH}/settlements`, {});
    assert.deepEqual(
      run.settled.map(({ employeeId, version }: Json) => [employeeId, version]),
      [[id, 1]],
    );
    await company.post(`${MONTH}/postings`, {});
    settled.push(id);
  }

  return {
    tasks: [hireAndSettle],
    async check() {
      const { unchanged } = await company.run(`${MONTH}/settlements`, {});
      expectExactly(
        'Settlements',
        unchanged.map(({ employeeId }: Json) => employeeId),
        settled,
      );
      assert.equal((await company.post(`${MONTH}/postings`, {})).vouchers, 0);
      await expectVerified(company);
    },
  };
}
