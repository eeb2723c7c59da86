import { exampleCamt } from '@kontor/formats/statements/testing';
import type { Benchmark } from '../harness/bench.ts';
import { csv, datevBatch, euros, germanIban, inFiles, seeded } from '../harness/invented.ts';

const FIRST_CUSTOMER = 10_001;
const ITEMS_EACH = 10;

/** A tenth of the invoices are paid: half of those quote their number, the others only their IBAN. */
export const matching: Benchmark = async (bench) => {
  const company = await bench.newCompany({ country: 'DE', chart: 'SKR03' });
  const random = seeded(5);
  const customers = Array.from({ length: bench.size(5000) }, (_, index) => FIRST_CUSTOMER + index);
  const invoices = Array.from({ length: customers.length * ITEMS_EACH }, (_, index) => ({
    cents: random(1000, 900_000),
    debit: FIRST_CUSTOMER + (index % customers.length),
    credit: '8400',
    month: 1 + (index % 6),
    day: random(1, 28),
    number: `RE26-${100_000 + index}`,
    text: 'Lieferung',
  }));
  const partners = customers.map((number) => [
    number,
    'Kunde',
    `Kunde ${number}`,
    germanIban(number),
  ]);
  await company.run('/imports', csv([['Nummer', 'Art', 'Name', 'IBAN'], ...partners]));
  for (const part of inFiles(invoices)) await company.run('/imports', datevBatch(part));

  const { id } = await company.post('/banks', { name: 'Bank', iban: germanIban(1) });
  const entries = invoices.slice(0, customers.length).map(({ cents, debit, number }, index) => ({
    date: '2026-07-01',
    amount: euros(cents),
    iban: germanIban(debit),
    text: index % 2 === 0 ? `Rechnung ${number}` : 'Danke',
  }));
  const statement = exampleCamt({ iban: germanIban(1), entries });
  await bench.time(`Import a statement of ${entries.length} lines`, () =>
    company.run('/imports', statement),
  );

  let lines: { proposal: { sure: boolean } | null }[] = [];
  await bench.time(
    `Match them against ${invoices.length} open items`,
    async () => ({ items: lines } = await company.get(`/bank-line-proposals?bankId=${id}`)),
    { runs: 3, target: bench.size(10_000) },
  );
  bench.note('Sure proposals', String(lines.filter(({ proposal }) => proposal?.sure).length));
  await bench.time('Book the sure ones', () => company.run('/bank-lines/book', { bankId: id }));
};
