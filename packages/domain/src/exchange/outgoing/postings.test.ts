import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { starterChart } from '../../ledger/charts/index.ts';
import { SIDES, type Books, type Line } from '../../ledger/index.ts';
import { Money } from '../../money/index.ts';
import { postingsOf } from './postings.ts';

const books: Books = {
  accounts: new Map(),
  taxCodes: new Map(),
  voucherTypes: new Map(),
  defaultAccounts: new Map(Object.entries(starterChart('EKR').purposes)),
};
const HEAD = { id: '', type: 'LG', number: '1', text: '', journalNumber: null, opening: false };
const DATES = { date: '2026-03-31', postingDate: '2026-03-31' };

function turnover(lines: readonly Pick<Line, 'account' | 'side' | 'amount'>[]) {
  const groups = Map.groupBy(lines, ({ account, side }) => `${account} ${side}`);
  const sums = Array.from(
    groups,
    ([key, own]) => `${key} ${String(Money.sum(own.map(({ amount }) => amount)))}`,
  );
  return sums.filter((sum) => !sum.endsWith(' 0.00') && !sum.startsWith('2890')).sort();
}

test('in pairs, every account keeps its turnover on each side', async () => {
  const line = fc.record({
    role: fc.constant('contra' as const),
    account: fc.constantFrom('3540', '3600', '6000', '6200'),
    side: fc.constantFrom(...SIDES),
    amount: fc.integer({ min: -50, max: 200 }).map((euros) => Money.of(euros)),
  });
  const keepsTurnover = fc.property(fc.array(line, { minLength: 1, maxLength: 9 }), (others) => {
    const amount = Money.sum(others.map((own) => own.amount.times(own.side === 'debit' ? 1 : -1)));
    const lines: Line[] = [{ role: 'account', account: '3850', side: 'credit', amount }, ...others];
    const postings = postingsOf({ ...HEAD, ...DATES, amount, lines, settles: [] }, books);

    const legs = postings.flatMap(({ lead, contra, amount: gross }) =>
      [lead, contra].map((leg) => ({ ...leg, amount: gross })),
    );
    expect(turnover(legs)).toEqual(turnover(lines));
    for (const { lead, contra } of postings) {
      expect(lead.account).not.toBe(contra.account);
      expect(lead.side).not.toBe(contra.side);
    }
  });
  await fc.assert(keepsTurnover, { seed: 10, numRuns: 500 });
});
