import { setTimeout as sleep } from 'node:timers/promises';
import type { Benchmark } from '../../harness/bench.ts';
import { datevBatch, inFiles } from '../../harness/invented.ts';
import { compareWithCopy, compareWithGrouping, compareWithLedger } from './baselines.ts';
import { yearOfBookings } from './books.ts';
import { reading } from './reading.ts';
import { writing } from './writing.ts';

/** By then the job thread has ended and PostgreSQL has tidied up, as on the day after an import. */
const REST_MS = 80_000;

export const ledger: Benchmark = async (bench) => {
  const company = await bench.newCompany({ country: 'DE', chart: 'SKR03' });
  const bookings = yearOfBookings(bench.size(100_000));
  let last = { batchId: '', time: 0 };
  for (const part of inFiles(bookings)) {
    const file = datevBatch(part);
    let batchId = '';
    const time = await bench.time(`Import and close ${part.length} vouchers`, async () => {
      ({ batchId } = await company.run('/imports?createAccounts=true', file));
      await company.run(`/batches/${batchId}/close`);
    });
    last = { batchId, time };
  }
  await sleep(REST_MS);
  await bench.time('Idle (target 250 MB)', () => bench.admin.get('/health'));

  const trialBalance = await reading(bench, company);
  await compareWithGrouping(bench, trialBalance);
  await compareWithLedger(bench, bookings, trialBalance);
  await writing(bench, company, bookings);
  await compareWithCopy(bench, last);
};
