import type { Bench, Benchmark } from '../../harness/bench.ts';
import type { Client } from '../../harness/client.ts';
import { datevBatch, seeded } from '../../harness/invented.ts';
import { compareWithBareSql, compareWithLedger } from './baselines.ts';
import { FIRST_CUSTOMER, PARTNERS_EACH, yearOfBookings } from './books.ts';

const YEAR = 'from=2026-01&to=2026-12';
const AT_ONCE = { runs: 40, target: 50 };
const CLIENTS = 8;

export const ledger: Benchmark = async (bench) => {
  await bench.time('Idle', () => bench.admin.get('/health'));
  const company = await bench.newCompany({ country: 'DE', chart: 'SKR03' });
  const bookings = yearOfBookings(bench.size(100_000));
  // A file has a limit of rows, so a larger year comes in several.
  const files = Array.from({ length: Math.ceil(bookings.length / 100_000) }, (_, index) =>
    datevBatch(bookings.slice(index * 100_000, (index + 1) * 100_000)),
  );
  const loading = await bench.time(
    `Import and close ${bookings.length} vouchers`,
    async () => {
      for (const file of files) {
        const { batchId } = await company.run('/imports?createAccounts=true', file);
        await company.run(`/batches/${batchId}/close`);
      }
    },
    { target: bookings.length * 0.4 },
  );

  const trialBalance = await reading(bench, company);
  await compareWithBareSql(bench, { trialBalance, loading });
  await compareWithLedger(bench, bookings, trialBalance);
  await writing(bench, company);
};

/** Answers with the time of the trial balance. */
async function reading(bench: Bench, company: Client): Promise<number> {
  const report = (label: string, path: string): Promise<number> =>
    bench.time(label, () => company.get(path), { runs: 15, target: 50 });
  const trialBalance = await report('Trial balance', `/reports/trial-balance?${YEAR}`);
  await report('Balance sheet', '/reports/balance-sheet?to=2026-12');
  await report('VAT return', '/vat-returns/2026-06');

  let cursor = '';
  await bench.time(
    'A page of an account sheet',
    async () => {
      const page = await company.get(
        `/reports/account-sheet?account=8400&${YEAR}&cursor=${cursor}`.replace(/&cursor=$/, ''),
      );
      cursor = page.nextCursor ?? '';
    },
    AT_ONCE,
  );
  await bench.time(
    'Search',
    (run) => company.get(`/search?text=Auftrag ${20_000 + run * 37}`),
    AT_ONCE,
  );
  await bench.time("A picker's list of partners", () => company.get('/partners'), AT_ONCE);

  const start = performance.now();
  await bench.time('The whole journal as CSV', async () => {
    const { body } = await company.send('GET', `/reports/journal?${YEAR}&format=csv`);
    const reader = body?.getReader();
    await reader?.read();
    bench.note('  its first byte', `${Math.round(performance.now() - start)} ms`);
    while ((await reader?.read())?.done === false);
  });
  await bench.time('Verify the books', () => company.run('/verification'), { target: 10_000 });
  return trialBalance;
}

async function writing(bench: Bench, company: Client): Promise<void> {
  const random = seeded(3);
  const invoice = { type: 'AR', date: '2026-12-15', contraAccount: '8400', amount: '119.00' };
  const save = (): Promise<unknown> =>
    company.post('/vouchers', {
      ...invoice,
      number: `N${random(1, 10 ** 9)}`,
      account: String(
        FIRST_CUSTOMER + random(0, Math.min(PARTNERS_EACH, bench.size(PARTNERS_EACH)) - 1),
      ),
    });
  for (let run = 0; run < 100; run++) await save();
  await bench.time('Save one voucher', save, { runs: 300, target: 20 });

  const each = 100;
  const time = await bench.time(`Save ${each} from each of ${CLIENTS} clients`, () =>
    Promise.all(
      Array.from({ length: CLIENTS }, async () => {
        for (let run = 0; run < each; run++) await save();
      }),
    ),
  );
  bench.note(
    '  vouchers a second (target 250)',
    String(Math.round((each * CLIENTS * 1000) / time)),
  );

  const other = await bench.newCompany({ country: 'DE', chart: 'SKR03' });
  const job = other.run(
    '/imports?createAccounts=true',
    datevBatch(yearOfBookings(bench.size(20_000))),
  );
  await bench.time('Save one voucher while an import runs', save, { runs: 200, target: 100 });
  await job;
}
