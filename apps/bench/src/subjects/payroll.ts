import type { Benchmark } from '../harness/bench.ts';
import { csv, euros, seeded } from '../harness/invented.ts';

const HEADINGS = [
  'Vorname',
  'Familienname',
  'Geburtsdatum',
  'Eintritt',
  'Beschäftigtengruppe',
  'Monatsbezug',
];

/** June has the holiday pay, and five months of totals before it. */
export const payroll: Benchmark = async (bench) => {
  const company = await bench.newCompany({ country: 'AT', chart: 'EKR' });
  const random = seeded(7);
  const staff = Array.from({ length: bench.size(1000) }, (_, index) => [
    'Person',
    `Nummer ${index}`,
    `${random(1960, 2004)}-05-17`,
    '2024-03-01',
    index % 2 === 0 ? 'worker' : 'salaried',
    euros(random(150_000, 800_000)),
  ]);
  await company.post('/establishments', { state: 'Wien' });
  await bench.time(`Import ${staff.length} employees`, () =>
    company.run('/imports', csv([HEADINGS, ...staff])),
  );

  const settle = (month: number): Promise<unknown> =>
    company.run(`/payroll-months/2026-0${month}/settlements`, {});
  await bench.time('Settle January', () => settle(1), { target: 5000 });
  for (const month of [2, 3, 4, 5]) await settle(month);
  await bench.time('Settle June', () => settle(6), { target: 5000 });
  await bench.time('Open the month', () => company.get('/payroll-months/2026-06'));
};
