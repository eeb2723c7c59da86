import type { Benchmark } from '../harness/bench.ts';
import { datevBatch, inFiles, seeded, type Booking } from '../harness/invented.ts';

const PARTNERS = 1000;

/** Sales and purchases with VAT. Two of three are paid, and the payment clears its invoice. */
export const voucherImport: Benchmark = async (bench) => {
  const company = await bench.newCompany({ country: 'DE', chart: 'SKR03' });
  const random = seeded(10);
  const count = bench.size(100_000);
  const bookings: Booking[] = [];
  for (let index = 0; bookings.length < count; index++) {
    const isSale = index % 2 === 0;
    const partner = (isSale ? 10_000 : 70_000) + random(1, PARTNERS);
    const month = 1 + Math.floor((12 * bookings.length) / count);
    const head = { cents: random(100, 900_000), month, day: random(1, 28), number: `R${index}` };
    const invoice = isSale
      ? { debit: partner, credit: '8400' }
      : { debit: '4930', credit: partner, taxKey: '9' };
    const payment = isSale
      ? { debit: '1200', credit: partner }
      : { debit: partner, credit: '1200' };
    bookings.push({ ...head, ...invoice, text: `Lieferung ${index}` });
    if (index % 3 > 0) bookings.push({ ...head, ...payment, text: `Zahlung ${index}` });
  }

  for (const part of inFiles(bookings.slice(0, count))) {
    const file = datevBatch(part);
    let batchId = '';
    const importing = await bench.time(`Import ${part.length} vouchers from DATEV`, async () => {
      ({ batchId } = await company.run('/imports?createAccounts=true', file));
    });
    const closing = await bench.time('Close their batch', () =>
      company.run(`/batches/${batchId}/close`),
    );
    bench.note(
      'Both, with a target of 40 s and 600 MB',
      `${((importing + closing) / 1000).toFixed(1)} s`,
    );
  }

  const year = { from: '2026-01', to: '2026-12' };
  const datev = { ...year, consultant: 1001, client: 1 };
  await bench.time('Export them to DATEV', () => company.run('/exports/datev', datev));
  await bench.time('Export them for an audit', () => company.run('/exports/audit', year));
};
