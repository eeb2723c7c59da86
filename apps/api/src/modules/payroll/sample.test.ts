import { eachMonth } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { expect, test } from 'vitest';
import { newSampleOffice } from '#testing';
import { compareWithWageAccounts, outboxOf, recordsIn } from './filings/example-filings.ts';

const { company: books } = await newSampleOffice();

test('the sample company has settled, posted, paid and reported every month', async () => {
  for (const month of eachMonth('2026-01', '2026-11')) {
    const { settling, posting, payment, filing } = await books.get(`/payroll-months/${month}`);
    expect([settling, posting, payment, filing].map(({ state }) => state)).toEqual(
      Array(4).fill('done'),
    );
  }

  const balances = await books.balances();
  const { owed } = await books.get('/payroll-months/2026-11');
  expect(balances).not.toHaveProperty('3850');
  expect(owed).toContainEqual({ purpose: 'svOwed', amount: String(balances[3600]).slice(1) });
});

test('the sample company’s files agree with its months and its wage accounts', async () => {
  const files: { id: string; name: string }[] = (await books.get('/files?kind=elda&limit=200'))
    .items;
  const named = (prefix: string) => files.filter(({ name }) => name.startsWith(prefix));
  expect(files.filter(({ name }) => !name.endsWith('-Test.dat'))).toEqual([]);
  expect(named('Versichertenmeldungen')).not.toEqual([]);

  for (const month of eachMonth('2026-04', '2026-07')) {
    const owed: { purpose: string; amount: string }[] = (
      await books.get(`/payroll-months/${month}`)
    ).owed;
    // May was recalculated, so it has a second file with the difference.
    const packages = (
      await Promise.all(named(`mBGM-${month}`).map((file) => recordsIn(books, file, /PS/)))
    ).flat();
    const toInsurer = owed.filter(({ purpose }) => ['svOwed', 'bvOwed'].includes(purpose));
    expect(Money.sum(packages.map(({ GSUM = '' }) => Money.of(GSUM)))).toEqual(
      Money.sum(toInsurer.map(({ amount }) => Money.of(amount))),
    );
  }

  const statements = await recordsIn(books, named('L16-2025')[0] ?? { id: '' }, /L1/);
  expect(statements.length).toBeGreaterThan(8);
  const { stated, accounted } = await compareWithWageAccounts(books, statements);
  expect(stated).toEqual(accounted);
  expect((await outboxOf(books, '2026-11')).due.filter(({ state }) => state === 'held')).toEqual(
    [],
  );
}, 120_000);
