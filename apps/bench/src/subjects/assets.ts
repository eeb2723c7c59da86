import type { Benchmark } from '../harness/bench.ts';
import { csv, euros, seeded } from '../harness/invented.ts';

const ACCOUNTS = ['0400', '0500', '0600', '0620', '0640', '0660'];

/** Assets of the last eight years, taken over from a table, with half a year posted. */
export const assets: Benchmark = async (bench) => {
  const company = await bench.newCompany({ country: 'AT', chart: 'EKR' });
  const random = seeded(6);
  const rows = Array.from({ length: bench.size(10_000) }, (_, index) => [
    `Anlage ${index}`,
    ACCOUNTS[index % ACCOUNTS.length] ?? '',
    `${random(13, 28)}.${random(1, 12)}.${random(2019, 2026)}`,
    euros(random(120_000, 9_000_000), ','),
    random(8, 14),
  ]);
  const table = csv([['Bezeichnung', 'Konto', 'Anschaffung', 'AHK', 'Nutzungsdauer'], ...rows]);
  await bench.time(`Import and plan ${rows.length} assets`, () => company.run('/imports', table));

  const run = (kind: string, month: string): Promise<unknown> =>
    company.run('/depreciation-runs', { kind, month });
  await bench.time('Period run', () => run('period', '2026-06'));
  await bench.time('Annual run', () => run('annual', '2026-12'), { target: bench.size(10_000) });
  await bench.time('Asset register', () => company.get('/reports/asset-register?to=2026-12'), {
    target: bench.size(1000),
    runs: 5,
  });
};
