// `npm run bench -- [subject …] [--scale 10]` times the built product over HTTP.

import os from 'node:os';
import { parseArgs } from 'node:util';
import { Bench, type Benchmark } from './harness/bench.ts';
import { startServer } from './harness/server.ts';
import { assets } from './subjects/assets.ts';
import { browser } from './subjects/browser.ts';
import { voucherImport } from './subjects/import.ts';
import { ledger } from './subjects/ledger/index.ts';
import { matching } from './subjects/matching.ts';
import { payments } from './subjects/payments.ts';
import { payroll } from './subjects/payroll.ts';

const SUBJECTS: Readonly<Record<string, Benchmark>> = {
  assets,
  browser,
  import: voucherImport,
  ledger,
  matching,
  payments,
  payroll,
};

const { values, positionals } = parseArgs({
  options: { scale: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const scale = Number(values.scale);
if (!(scale > 0) || positionals.some((name) => !(name in SUBJECTS))) {
  console.error(`Usage: npm run bench -- [${Object.keys(SUBJECTS).join(' ')}] [--scale 10]`);
  process.exit(2);
}

const memory = Math.round(os.totalmem() / 2 ** 30);
console.log(`${os.availableParallelism()} × ${os.cpus()[0]?.model}, ${memory} GB, scale ${scale}`);
for (const [name, run] of Object.entries(SUBJECTS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  console.log(`\n${name}`);
  // A server of its own, so that no subject inherits another's data or memory.
  const server = await startServer();
  try {
    await run(await Bench.on(server, scale));
  } finally {
    await server.stop();
  }
}
