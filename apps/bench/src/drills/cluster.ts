// Two servers and a worker share one database, while twenty clients post, clear and close.
// DATABASE_URL names an empty database; without it, a fourth Kontor lends its embedded one.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { Client, type Json } from '../harness/client.ts';
import { seeded } from '../harness/invented.ts';
import { embeddedDatabase, newDataFolder, runKontor, type Running } from '../harness/server.ts';
import { expectExactly, expectVerified } from './checks.ts';
import { closeSomeBatch, unless } from './workload.ts';

const CLIENTS = 20;
/** Few, so that the clients meet on the same items. */
const CUSTOMERS = ['200001', '200002', '200003'];

export async function clusterDrill(seconds: number): Promise<void> {
  const folder = newDataFolder();
  const processes: Running[] = [];
  async function start(args: string[], DATABASE_URL = ''): Promise<string> {
    const running = await runKontor(args, { KONTOR_DATA: folder, DATABASE_URL });
    processes.unshift(running);
    return running.url;
  }
  try {
    let url = process.env.DATABASE_URL;
    if (!url) await start(['start', '--no-jobs']);
    url ||= embeddedDatabase(folder).url;
    const roots = [
      await start(['start', '--no-jobs'], url),
      await start(['start', '--no-jobs'], url),
    ];
    await start(['worker'], url);
    await contend(roots, seconds);
  } finally {
    for (const running of processes) await running.end();
    fs.rmSync(folder, { recursive: true });
  }
}

async function contend(roots: readonly string[], seconds: number): Promise<void> {
  const company = await (await Client.setUp(roots[0] ?? '')).newCompany();
  for (const number of CUSTOMERS)
    await company.post('/partners', { number, kind: 'customer', name: number });
  const random = seeded(20);
  const numbers: string[] = [];
  const paid: string[] = [];
  let refused = 0;

  async function act(client: Client, number: string): Promise<void> {
    const head = { number, date: '2026-03-02', account: CUSTOMERS[random(0, 2)], amount: '120.00' };
    const choice = random(0, 19);
    if (choice === 0) return closeSomeBatch(client);
    const [item] =
      choice < 9 ? [] : (await client.get(`/open-items?account=${head.account}&limit=1`)).items;
    const voucher = item
      ? {
          type: 'EZ',
          contraAccount: '2800',
          clearing: [{ openItemId: item.id, amount: head.amount }],
        }
      : { type: 'AR', contraAccount: '4000' };
    const saved = await client
      .post('/vouchers', { ...head, ...voucher })
      .catch(unless('item-over-cleared'));
    if (saved) numbers.push(number);
    else refused++;
    if (saved && item) paid.push(item.id);
  }

  const end = Date.now() + seconds * 1000;
  await Promise.all(
    Array.from({ length: CLIENTS }, async (_, index) => {
      const client = company.with({ root: roots[index % roots.length] });
      for (let count = 0; Date.now() < end; count++) await act(client, `${index}-${count}`);
    }),
  );

  console.log(`After ${seconds} s:`);
  expectExactly(
    'Vouchers',
    (await company.all('/vouchers')).map(({ number }: Json) => number),
    numbers,
  );
  assert.equal(new Set(paid).size, paid.length, 'An invoice was paid twice');
  console.log(`  Payments: ${paid.length}; refused, as another came first: ${refused}`);
  console.log(`  Closed and verified: ${await expectVerified(company)}`);
}
