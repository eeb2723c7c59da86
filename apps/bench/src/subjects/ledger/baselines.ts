// The same work without Kontor: bare SQL on its own database, and the program `ledger`.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import type { Bench } from '../../harness/bench.ts';
import { euros, type Booking } from '../../harness/invented.ts';

/** What differs in the copies: they have ids of their own, and vouchers come in staged. */
const COPIED = {
  Voucher: `'id', md5(t.id::text), 'journalNumber', NULL, 'hash', NULL`,
  Line: `'voucherId', md5(t."voucherId"::text)`,
  OpenItem: `'id', md5(t.id::text), 'voucherId', md5(t."voucherId"::text)`,
};

export async function compareWithGrouping(bench: Bench, trialBalance: number): Promise<void> {
  const client = await new pg.Client(bench.server.databaseUrl).connect();
  const sums = 'SELECT account, side, sum(amount) FROM "Line" GROUP BY 1, 2';
  const grouping = await bench.time('Baseline: GROUP BY over the lines', () => client.query(sums), {
    runs: 5,
  });
  bench.note('  times the trial balance (target 5)', (grouping / trialBalance).toFixed(1));
  await client.end();
}

/** Copies one batch again, with all keys and triggers, and takes it back. */
export async function compareWithCopy(
  bench: Bench,
  { batchId, time }: { batchId: string; time: number },
): Promise<void> {
  const client = await new pg.Client(bench.server.databaseUrl).connect();
  const inBatch = `IN (SELECT id FROM "Voucher" WHERE "batchId" = ${pg.escapeLiteral(batchId)})`;
  const rows = new Map<string, Buffer[]>();
  for (const [table, changes] of Object.entries(COPIED)) {
    const query = `
      SELECT twin.* FROM "${table}" t, jsonb_populate_record(t, jsonb_build_object(${changes})) twin
      WHERE t."${table === 'Voucher' ? 'id' : 'voucherId'}" ${inBatch}`;
    rows.set(table, await client.query(copyStreams.to(`COPY (${query}) TO STDOUT`)).toArray());
  }
  await client.query('BEGIN');
  const copying = await bench.time('Baseline: COPY of the same rows', async () => {
    for (const [table, chunks] of rows) {
      await pipeline(chunks, client.query(copyStreams.from(`COPY "${table}" FROM STDIN`)));
    }
  });
  bench.note('  import and close take so many times that (target 4)', (time / copying).toFixed(1));
  await client.query('ROLLBACK');
  await client.end();
}

export async function compareWithLedger(
  bench: Bench,
  bookings: readonly Booking[],
  trialBalance: number,
): Promise<void> {
  if (spawnSync('ledger', ['--version']).error)
    return bench.note('Baseline: ledger', 'not installed');
  const input = bookings
    .map(({ month, day, text, debit, credit, cents }) =>
      [
        `2026/${month}/${day} ${text}`,
        `  ${debit}  ${euros(cents)} EUR`,
        `  VAT  -${euros(Math.round((cents * 19) / 119))} EUR`,
        `  ${credit}\n`,
      ].join('\n'),
    )
    .join('\n');
  const time = await bench.time(
    'Baseline: ledger bal',
    async () => {
      const program = spawn('ledger', ['--file', '-', 'bal'], {
        stdio: ['pipe', 'ignore', 'inherit'],
      });
      program.stdin.end(input);
      const [status] = await once(program, 'exit');
      if (status !== 0) throw new Error('ledger failed');
    },
    { runs: 3 },
  );
  bench.note('  times the trial balance (target 100)', (time / trialBalance).toFixed(0));
}
