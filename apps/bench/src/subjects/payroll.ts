import type { Bench, Benchmark } from '../harness/bench.ts';
import type { Client } from '../harness/client.ts';
import { csv, euros, seeded } from '../harness/invented.ts';

const HEADINGS = [
  'Vorname',
  'Familienname',
  'Geburtsdatum',
  'Eintritt',
  'Beschäftigtengruppe',
  'Monatsbezug',
];

const TENTH = 0.1;

/** June has the holiday pay, and five months of totals before it. */
export const payroll: Benchmark = async (bench) => {
  const size = bench.size(1000);
  const few = await employ(bench, Math.ceil(size * TENTH));
  const company = await employ(bench, size);
  // The first run of the server also loads its code.
  await settle(few, 1);

  await bench.time('Settle January', () => settle(company, 1), { target: bench.size(5000) });
  await bench.time('Settle February for a tenth of the staff', () => settle(few, 2));
  await bench.time(`Settle February for all ${size}`, () => settle(company, 2), {
    target: bench.size(5000),
  });
  for (const month of [3, 4, 5]) await settle(company, month);
  await bench.time('Settle June', () => settle(company, 6), { target: bench.size(5000) });
  await bench.time('Open the month', () => company.get('/payroll-months/2026-06'));
  await bench.time(
    'Print the payslips',
    async () => (await company.send('GET', '/payroll-months/2026-06/payslips')).arrayBuffer(),
    { target: bench.size(30_000) },
  );

  for (const month of [7, 8, 9, 10, 11, 12]) await settle(company, month);
  await bench.time('Close twelve months', () => company.post('/payroll-months/2026-12/close', {}));
  const raise = { from: '2026-01' };
  const { rows: proposed } = await company.post('/pay-raises/preview', { ...raise, percent: '3' });
  const rows = proposed.map(({ employeeId, value }: Record<string, string>) => ({
    employeeId,
    value,
  }));
  await company.post('/pay-raises', { ...raise, rows });
  await bench.time(
    'Recalculate the year',
    () => company.run('/recalculations', { ...raise, date: '2027-01-20' }),
    { target: bench.size(60_000) },
  );
};

async function employ(bench: Bench, people: number): Promise<Client> {
  const company = await bench.newCompany({ country: 'AT', chart: 'EKR' });
  const random = seeded(7);
  const staff = Array.from({ length: people }, (_, index) => [
    'Person',
    `Nummer ${index}`,
    `${random(1960, 2004)}-05-17`,
    '2024-03-01',
    index % 2 === 0 ? 'worker' : 'salaried',
    euros(random(150_000, 800_000)),
  ]);
  await company.post('/establishments', { state: 'Wien' });
  await bench.time(`Import ${people} employees`, () =>
    company.run('/imports', csv([HEADINGS, ...staff])),
  );
  return company;
}

function settle(company: Client, month: number): Promise<unknown> {
  return company.run(`/payroll-months/2026-${String(month).padStart(2, '0')}/settlements`, {});
}
