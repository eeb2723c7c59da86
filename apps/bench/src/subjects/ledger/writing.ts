import type { Bench } from '../../harness/bench.ts';
import type { Client } from '../../harness/client.ts';
import { datevBatch, seeded, type Booking } from '../../harness/invented.ts';
import { FIRST_CUSTOMER, yearOfBookings } from './books.ts';

const CLIENTS = 8;
const EACH = 150;
const INVOICE = { type: 'AR', date: '2026-12-15', contraAccount: '8400', amount: '119.00' };

export async function writing(
  bench: Bench,
  company: Client,
  booked: readonly Booking[],
): Promise<void> {
  const random = seeded(3);
  const customers = booked
    .map(({ debit }) => debit)
    .filter((debit) => Number(debit) >= FIRST_CUSTOMER);
  const save = (client = company): Promise<unknown> =>
    client.post('/vouchers', {
      ...INVOICE,
      number: `N${random(1, 10 ** 9)}`,
      account: String(customers[random(0, customers.length - 1)]),
    });
  await bench.time('Save one voucher', () => save(), { runs: 300, warmUp: 300, target: 20 });

  async function together(label: string, clients: readonly Client[]): Promise<void> {
    const start = performance.now();
    await Promise.all(
      clients.map(async (client) => {
        for (let run = 0; run < EACH; run++) await save(client);
      }),
    );
    const rate = (EACH * CLIENTS * 1000) / (performance.now() - start);
    bench.note(`${label} (target 250)`, `${rate.toFixed(0)} vouchers a second`);
  }
  await together(
    `${CLIENTS} clients of one user`,
    Array.from({ length: CLIENTS }, () => company),
  );
  const colleagues = Array.from({ length: CLIENTS }, () => company.newBookkeeper());
  await together(`${CLIENTS} users`, await Promise.all(colleagues));

  // The import posts to the same accounts and months of the same company.
  const bookings = yearOfBookings(30_000).map((one) => ({ ...one, number: `X${one.number}` }));
  const job = { isRunning: true };
  const importing = company
    .run('/imports?createAccounts=true', datevBatch(bookings))
    .then(({ batchId }) => company.run(`/batches/${batchId}/close`))
    .finally(() => (job.isRunning = false));
  const times: number[] = [];
  while (job.isRunning) {
    const start = performance.now();
    await save();
    times.push(performance.now() - start);
  }
  await importing;
  bench.report('Save one voucher while 30000 are imported and closed', times, 100);
  bench.note('  the slowest of them', `${Math.max(...times).toFixed(0)} ms`);
}
