// Other programs take pairs of accounts. A voucher is taken apart so that each account keeps its turnover.

import {
  debitPositive,
  defaultAccountIn,
  otherSide,
  taxCodeIn,
  taxedLines,
  type Books,
  type Line,
  type Side,
  type VoucherDraft,
} from '../../ledger/index.ts';
import { Money } from '../../money/index.ts';
import { grossOf } from '../../tax/index.ts';

export interface OutgoingVoucher extends Omit<VoucherDraft, 'clearings'> {
  readonly id: string;
  readonly journalNumber: number | null;
  readonly opening: boolean;
  /** What it settles, with the items' signs and the discount included. */
  readonly settles: readonly { number: string; amount: Money; discount: Money }[];
}

/** One side of a pair. */
interface Leg extends Omit<Line, 'amount'> {
  /** The number of the open item, where that is not the voucher's own. */
  readonly item?: string | undefined;
}

export interface Posting {
  readonly lead: Leg;
  /** Only this one can carry tax. */
  readonly contra: Leg;
  /** Gross; negative in a reversal. */
  readonly amount: Money;
}

interface Part {
  readonly leg: Leg;
  rest: Money;
  discountRest?: Money;
}

export function postingsOf(voucher: OutgoingVoucher, books: Books): Posting[] {
  const transit = defaultAccountIn(
    books,
    voucher.opening ? 'openingBalances' : 'paymentsInTransit',
  );
  const parts = partsOf(voucher, books);
  const plain = parts.filter(({ leg }) => !leg.tax);
  const onSide = (side: Side): Part[] => {
    if (!plain.some(({ leg }) => leg.side === side)) {
      plain.push({ leg: { role: 'contra', account: transit, side }, rest: Money.zero });
    }
    return plain.filter(({ leg }) => leg.side === side);
  };

  const taxed = parts
    .filter(({ leg }) => leg.tax || leg.role === 'discount')
    .flatMap((part) => {
      const lead = counterpartOf(part, onSide(otherSide(part.leg.side)));
      return lead ? take(lead, part, part.rest) : [];
    });
  return [...matchUp(onSide('debit'), onSide('credit')), ...taxed]
    .filter(({ amount }) => !amount.isZero())
    .flatMap((posting) => {
      const accounts = [posting.lead.account, posting.contra.account];
      // The receiver knows an opening balance by its account, and refuses an account against itself.
      const isDirect = voucher.opening ? accounts.includes(transit) : accounts[0] !== accounts[1];
      return isDirect ? posting : through(transit, posting);
    })
    .filter(({ lead, contra }) => lead.account !== contra.account);
}

/** The same pair as two, by way of a third account. */
export function through(account: string, { lead, contra, amount }: Posting): Posting[] {
  return [
    { lead, contra: { role: 'contra', account, side: contra.side }, amount },
    { lead: { role: 'contra', account, side: lead.side }, contra, amount },
  ];
}

/** Each taxed line becomes gross. Whatever of the tax lines that does not explain stays. */
function partsOf({ lines, settles, reference, number }: OutgoingVoucher, books: Books): Part[] {
  const parts: Part[] = [];
  const taxLines = new Map<string, Part>();
  const addTax = ({ amount, ...leg }: Line, sign: 1 | -1): void => {
    const key = `${leg.account} ${leg.side}`;
    const part = taxLines.get(key) ?? { leg, rest: Money.zero };
    part.rest = sign === 1 ? part.rest.plus(amount) : part.rest.minus(amount);
    taxLines.set(key, part);
  };

  for (const line of lines) {
    const { amount: net, tax } = line;
    if (line.role === 'tax' && !tax) addTax(line, 1);
    else if (!tax) parts.push({ leg: line, rest: net });
    else {
      const taxation = { code: taxCodeIn(books, tax.code), rate: tax.rate };
      const amounts = { net, tax: tax.amount };
      const base = { role: line.role, account: line.account, side: line.side };
      for (const implied of taxedLines(base, amounts, taxation).slice(1)) addTax(implied, -1);
      parts.push({ leg: line, rest: grossOf(amounts, taxation.code) });
    }
  }

  const [own] = parts;
  const settlesOthers = settles.some((item) => item.number !== (reference ?? number));
  const pieces = own && !own.leg.tax && settlesOthers ? piecesOf(own, settles) : [];
  return [...pieces, ...parts, ...taxLines.values()].filter(({ rest }) => !rest.isZero());
}

/** A payment goes out under the numbers of its invoices, so that the receiver can clear them. */
function piecesOf(own: Part, settles: OutgoingVoucher['settles']): Part[] {
  return settles.map(({ number, amount, discount }) => {
    const rest = debitPositive({ side: own.leg.side, amount }).negated();
    own.rest = own.rest.minus(rest);
    return { leg: { ...own.leg, item: number }, rest, discountRest: discount.abs() };
  });
}

/** Discounts stand in the order of their items. */
function counterpartOf({ leg, rest }: Part, opposite: readonly Part[]): Part | undefined {
  const discounted =
    leg.role === 'discount' && opposite.find(({ discountRest }) => discountRest?.isPositive());
  if (!discounted) {
    return opposite.find((part) => !part.rest.abs().lessThan(rest.abs())) ?? opposite[0];
  }
  discounted.discountRest = discounted.discountRest?.minus(rest.abs()) ?? Money.zero;
  return discounted;
}

function take(lead: Part, contra: Part, amount: Money): Posting {
  lead.rest = lead.rest.minus(amount);
  contra.rest = contra.rest.minus(amount);
  return { lead: lead.leg, contra: contra.leg, amount };
}

/** Both sides add up to the same. The last of a side takes whatever the other has left. */
function matchUp(allDebits: Part[], allCredits: Part[]): Posting[] {
  const unsettled = (parts: Part[]): Part[] => {
    const open = parts.filter(({ rest }) => !rest.isZero());
    return open.length > 0 ? open : parts.slice(0, 1);
  };
  const [debits, credits] = [unsettled(allDebits), unsettled(allCredits)];
  const postings: Posting[] = [];
  for (;;) {
    const [debit, credit] = [debits[0], credits[0]];
    if (!debit || !credit) return postings;
    const isDebitSmaller = debit.rest.abs().lessThan(credit.rest.abs());
    const endsDebit = credits.length === 1 || (debits.length > 1 && isDebitSmaller);
    const amount = (endsDebit ? debit : credit).rest;
    const [lead, contra] = credit.leg.role === 'account' ? [credit, debit] : [debit, credit];
    postings.push(take(lead, contra, amount));
    (endsDebit ? debits : credits).shift();
  }
}
