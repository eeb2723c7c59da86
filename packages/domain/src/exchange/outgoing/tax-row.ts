import { otherSide, taxCodeIn, type Books } from '../../ledger/index.ts';
import type { Money } from '../../money/index.ts';
import { taxRowAccounts } from '../joining.ts';
import type { Posting } from './postings.ts';

/** The row that makes up for what the receiver's own calculation, `reproduced`, would miss. */
export function taxRowOf({ contra }: Posting, reproduced: Money, books: Books): Posting[] {
  if (!contra.tax) return [];
  const missing = contra.tax.amount.minus(reproduced);
  const [tax, other] = taxRowAccounts(taxCodeIn(books, contra.tax.code), contra.account);
  if (missing.isZero() || tax === other) return [];

  const side = missing.isNegative() ? otherSide(contra.side) : contra.side;
  return [
    {
      lead: { role: 'tax', account: tax, side },
      contra: { ...contra, tax: undefined, account: other, side: otherSide(side) },
      amount: missing.abs(),
    },
  ];
}
