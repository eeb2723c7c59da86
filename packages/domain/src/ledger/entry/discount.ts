// Discount and other deductions correct the tax at each of the invoice's rates, in proportion.

import { atPath, defineError } from '../../errors/index.ts';
import { formatMoney, Money } from '../../money/index.ts';
import { splitGross } from '../../tax/index.ts';
import { assign } from '../assignment.ts';
import { defaultAccountIn, taxCodeIn } from '../books.ts';
import { acceptedAccount } from './accounts.ts';
import type { Frame } from './frame.ts';
import type { ClearingEntry } from './entry.ts';
import { divideLine, otherSide, taxedLines, type Line } from '../line.ts';
import type { OpenItem } from '../open-items/open-item.ts';

const sharesIncomplete = defineError('discount-shares-incomplete', (p: { rest: Money }) => ({
  de: `Vom Skonto sind noch ${formatMoney(p.rest, 'de')} zu verteilen.`,
  en: `${formatMoney(p.rest, 'en')} of the discount is still to be shared out.`,
}));

interface Payment extends Pick<Line, 'side' | 'branch'> {
  /** 1 for an invoice, −1 for a credit note that is set against it. */
  readonly direction: number;
  readonly inEuros: (item: OpenItem, amount: Money) => Money;
}

export function reductionLines(clearing: ClearingEntry, frame: Frame, payment: Payment): Line[] {
  const { item, discount = Money.zero, deduction = Money.zero, discountAccount } = clearing;
  const { books, rules, account } = frame;
  const isPurchase =
    account.kind === 'supplier' || (account.kind !== 'customer' && payment.side === 'debit');
  if (discountAccount) {
    atPath(['discountAccount'], () => acceptedAccount(books, discountAccount, ['ledger'], rules));
  }

  const discountLines = linesOf(
    item,
    discount,
    frame,
    payment,
    (ofTaxCode) =>
      discountAccount ??
      ofTaxCode ??
      defaultAccountIn(books, isPurchase ? 'discountReceived' : 'discountGranted'),
  );
  const deductionLines = linesOf(item, deduction, frame, payment, () =>
    defaultAccountIn(books, isPurchase ? 'deductionReceived' : 'deductionGranted'),
  );
  return [...sharedOut(discountLines, clearing), ...deductionLines];
}

function linesOf(
  item: ClearingEntry['item'],
  reduction: Money,
  { books }: Frame,
  { side, branch, direction, inEuros }: Payment,
  accountFor: (ofTaxCode?: string | null) => string,
): Line[] {
  if (reduction.isZero()) return [];
  const taxed = item.taxShares.map(({ gross }) => gross);
  const untaxed = (item.taxedAmount ?? item.amount).minus(Money.sum(taxed));
  const weights = taxed.length > 0 ? [...taxed, untaxed].map(({ decimal }) => decimal) : [1];
  const foreignParts = item.foreign ? reduction.times(direction).allocate(weights) : [];

  return inEuros(item, reduction)
    .times(direction)
    .allocate(weights)
    .flatMap((gross, index): Line[] => {
      const share = item.taxShares[index];
      const foreign = foreignParts[index];
      const base = { role: 'discount', side: otherSide(side), branch } as const;
      if (gross.isZero() && (foreign?.isZero() ?? true)) return [];
      if (!share)
        return [{ ...base, account: accountFor(), amount: gross, foreignAmount: foreign }];

      const taxation = { code: taxCodeIn(books, share.taxCode), rate: share.rate };
      const account = accountFor(taxation.code.discountAccount);
      const foreignSplit = foreign && splitGross(foreign, taxation);
      return taxedLines({ ...base, account }, splitGross(gross, taxation), taxation, foreignSplit);
    });
}

function sharedOut(
  lines: Line[],
  { discount = Money.zero, discountShares = [] }: ClearingEntry,
): Line[] {
  if (discountShares.length === 0) return lines;
  const rest = discount.minus(Money.sum(discountShares.map(({ amount }) => amount)));
  if (!rest.isZero()) throw sharesIncomplete({ rest }).at('discountShares');

  const weights = discountShares.map(({ amount }) => amount.decimal);
  return lines.flatMap((line) =>
    line.role === 'discount'
      ? divideLine(line, weights).map((part, index) => ({
          ...part,
          ...assign(line, discountShares[index], true),
        }))
      : line,
  );
}
