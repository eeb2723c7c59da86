// Lines that pay invoices: found by their numbers, by who pays, or by the amount alone.

import { allocatePayment, dueOn, type OpenItem, type Payment } from '../../ledger/index.ts';
import { Money } from '../../money/index.ts';
import type { Wording } from '../../wording/index.ts';
import type { BankLine } from '../lines.ts';
import { findFit } from './combinations.ts';
import type { ItemIndex, Quote } from './item-index.ts';
import type { Proposal } from './proposal.ts';
import * as reasons from './reasons.ts';

/** The partners that a line may be from or to. */
export interface Payer {
  readonly accounts: readonly string[];
  /** A name is shared more easily than an IBAN. */
  readonly certain: boolean;
  readonly reason: Wording;
}

export interface Case {
  readonly line: BankLine;
  readonly payment: Payment;
  readonly payer: Payer | undefined;
}

/** Shorter numbers turn up in any text, so they count only for the payer's own items. */
const TELLING_LENGTH = 4;

export function byNumbers(subject: Case, index: ItemIndex): Proposal | undefined {
  const { line, payer } = subject;
  const quotes = index
    .quotedIn(`${line.text} , ${line.endToEndId ?? ''}`)
    .filter(
      ({ item, length }) => length >= TELLING_LENGTH || payer?.accounts.includes(item.account),
    );
  const proposals = Array.from(
    Map.groupBy(quotes, ({ item }) => item.account),
    ([account, own]) => forQuoted(subject, account, own),
  ).filter((each) => each !== undefined);

  const [best, second] = proposals.sort((a, b) => b.rank - a.rank);
  if (!best) return undefined;
  return { ...best.proposal, sure: best.proposal.sure && best.rank !== second?.rank };
}

function forQuoted(
  { line, payment, payer }: Case,
  account: string,
  quotes: readonly Quote[],
): { rank: number; proposal: Proposal } | undefined {
  const items = quotes.map(({ item }) => item);
  const isPayer = payer?.accounts.includes(account) ?? false;
  const isStranger = !isPayer && (payer?.certain ?? false);
  const why = (chosen: readonly OpenItem[], amount: Wording): Wording[] => [
    reasons.quoted(chosen),
    amount,
    ...(payer && isPayer ? [payer.reason] : []),
    ...(isStranger ? [reasons.OTHER_PAYER] : []),
  ];

  const fit = findFit(payment, items);
  if (fit) {
    const { allocations } = fit;
    return {
      rank: isPayer ? 3 : 2,
      proposal: {
        sure: fit.isOnly && !isStranger,
        reasons: why(
          allocations.map(({ item }) => item),
          reasons.fitting(fit),
        ),
        parts: [{ account, amount: line.amount, allocations }],
      },
    };
  }

  const due = Money.sum(items.map((item) => dueOn(item, payment)));
  if (!due.isPositive() || isStranger) return undefined;
  const allocations = allocatePayment(payment, items).filter(({ amount }) => !amount.isZero());
  return {
    rank: isPayer ? 1 : 0,
    proposal: {
      sure: false,
      reasons: why(items, reasons.differing(payment.amount.minus(due))),
      parts: [{ account, amount: line.amount, allocations }],
    },
  };
}

export function byPayer({ line, payment, payer }: Case, index: ItemIndex): Proposal | undefined {
  const [first, second] = (payer?.accounts ?? []).flatMap((account) => {
    const fit = findFit(payment, index.on(account));
    return fit ? { account, fit } : [];
  });
  if (!payer || !first) return undefined;
  const { account, fit } = first;
  return {
    sure: payer.certain && fit.isOnly && !second,
    reasons: [payer.reason, reasons.fitting(fit)],
    parts: [{ account, amount: line.amount, allocations: fit.allocations }],
  };
}

export function byAmount({ line, payment, payer }: Case, index: ItemIndex): Proposal | undefined {
  const item = payer?.certain ? undefined : index.onlyOneOf(line.amount);
  if (!item) return undefined;
  const allocations = allocatePayment(payment, [item]);
  return {
    sure: false,
    reasons: [reasons.ONLY_AMOUNT],
    parts: [{ account: item.account, amount: line.amount, allocations }],
  };
}

export function onAccount({ line, payer }: Case): Proposal | undefined {
  const [account] = payer?.accounts ?? [];
  if (!payer || !account) return undefined;
  return {
    sure: false,
    reasons: [
      payer.reason,
      line.isReturn ? reasons.returned(line.returnReason) : reasons.ON_ACCOUNT,
    ],
    parts: [{ account, amount: line.amount }],
  };
}
