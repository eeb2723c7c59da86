import type { Bench } from '../../harness/bench.ts';
import type { Client } from '../../harness/client.ts';

const YEAR = 'from=2026-01&to=2026-12';
const AT_ONCE = { runs: 60, warmUp: 10, target: 50 };

/** Answers with the time of the trial balance. */
export async function reading(bench: Bench, company: Client): Promise<number> {
  await journal(bench, company);
  const read = (label: string, path: string): Promise<number> =>
    bench.time(label, () => company.get(path), AT_ONCE);
  const trialBalance = await read('Trial balance', `/reports/trial-balance?${YEAR}`);
  await read('Balance sheet', '/reports/balance-sheet?to=2026-12');
  await read('VAT return', '/vat-returns/2026-06');
  await sheet(bench, company, 'A page of a revenue account', '8400');
  await sheet(bench, company, 'A page of a control account', '1400');
  await bench.time(
    'Search',
    (run) => company.get(`/search?search=Auftrag ${20_000 + run * 37}`),
    AT_ONCE,
  );
  await read("A picker's list of 1000 partners", '/partners');
  await bench.time('The home screen', () => company.get('/overview'), { runs: 5, warmUp: 1 });
  await bench.time('Verify the books', () => company.run('/verification'), {
    target: bench.size(10_000),
  });
  return trialBalance;
}

/** Pages on, and starts each tenth page in a later month. */
async function sheet(bench: Bench, company: Client, label: string, account: string): Promise<void> {
  let cursor: string | null = null;
  await bench.time(
    label,
    async (run) => {
      const month = String(1 + Math.floor(run / 10)).padStart(2, '0');
      const query = new URLSearchParams({ account, from: `2026-${month}`, to: '2026-12' });
      if (cursor && run % 10 > 0) query.set('cursor', cursor);
      ({ nextCursor: cursor } = await company.get(`/reports/account-sheet?${query}`));
    },
    AT_ONCE,
  );
}

async function journal(bench: Bench, company: Client): Promise<void> {
  const start = performance.now();
  await bench.time('The whole journal as CSV (target 300 MB)', async () => {
    const { body } = await company.send('GET', `/reports/journal?${YEAR}&format=csv`);
    const reader = body?.getReader();
    await reader?.read();
    bench.note(
      "The journal's first byte (target 500 ms)",
      `${Math.round(performance.now() - start)} ms`,
    );
    while ((await reader?.read())?.done === false);
  });
}
