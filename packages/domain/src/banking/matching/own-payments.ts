// Lines that the books already know: our own orders, their returns, and what was entered by hand.

import { daysBetween } from '../../calendar/index.ts';
import type { Wording } from '../../wording/index.ts';
import type { BankLine } from '../lines.ts';
import type { Expected, Knowledge, Proposal, SentPayment } from './proposal.ts';
import * as reasons from './reasons.ts';

type Matcher = (line: BankLine) => Proposal | undefined;

/** A weekend with two holidays. */
const DAYS_APART = 5;

export function ownPaymentMatcher(knowledge: Knowledge): Matcher {
  const { transitAccount: account, sentBatchIds } = knowledge;
  const sent = Map.groupBy(knowledge.sentPayments, ({ endToEndId }) => endToEndId);

  return (line) => {
    const { amount, endToEndId, batchId } = line;
    const candidates = sent.get(endToEndId ?? '') ?? [];
    const parts = [{ account, amount, taxCode: null }];
    if (endToEndId && candidates.some((payment) => payment.amount.equals(amount))) {
      return { sure: true, reasons: [reasons.ownPayment(endToEndId)], parts };
    }

    const opposite = candidates.filter((payment) => payment.amount.sign() !== amount.sign());
    const original =
      opposite.findLast((each) => each.amount.plus(amount).isZero()) ?? opposite.at(-1);
    if (original) {
      const sure =
        line.isReturn && opposite.length === 1 && !amount.plus(original.amount).isPositive();
      const evidence = reasons.ownPayment(original.endToEndId);
      return { ...takingBack(line, original, evidence, knowledge), sure };
    }

    if (line.isReturn || !sentBatchIds.has(batchId ?? '')) return undefined;
    return { sure: true, reasons: [reasons.OWN_BATCH], parts };
  };
}

/** A mandate has many debits, some perhaps from other software, so this is never sure. */
export function returnedDebitMatcher(knowledge: Knowledge): Matcher {
  const debits = Map.groupBy(knowledge.sentPayments, ({ mandateId }) => mandateId?.toUpperCase());
  const taken = new Set<SentPayment>();

  return (line) => {
    const { amount, isReturn, mandateId, bookingDate } = line;
    if (!isReturn || !mandateId) return undefined;
    const possible = (debits.get(mandateId.toUpperCase()) ?? [])
      .filter((debit) => !taken.has(debit) && debit.executionDate <= bookingDate)
      .filter((debit) => !debit.amount.plus(amount).isPositive());
    // The one that leaves the least for a fee, and of those the latest.
    const debit = possible.toSorted((a, b) => a.amount.decimal.comparedTo(b.amount.decimal)).at(-1);
    if (!debit) return undefined;
    taken.add(debit);
    return takingBack(line, debit, reasons.underMandate(debit), knowledge);
  };
}

function takingBack(
  line: BankLine,
  original: SentPayment,
  evidence: Wording,
  { transitAccount, chargesAccount }: Knowledge,
): Proposal {
  const fee = line.amount.plus(original.amount);
  return {
    sure: false,
    reasons: [
      reasons.returned(line.returnReason),
      evidence,
      ...(fee.isNegative() ? [reasons.charged(fee.abs())] : []),
    ],
    parts: [
      { account: transitAccount, amount: original.amount.negated(), taxCode: null },
      ...(fee.isZero() ? [] : [{ account: chargesAccount, amount: fee }]),
    ],
    returnedPaymentId: original.id,
  };
}

/** A batch as one sum. Where the line names a payee, the same amount may be chance. */
export function transitMatcher({ inTransit, transitAccount: account }: Knowledge): Matcher {
  const take = taker(inTransit);
  return (line) => {
    const expected = take(line);
    if (!expected && !line.isSalary) return undefined;
    return {
      sure: Boolean(expected) && !line.iban,
      reasons: [expected ? reasons.inTransit(expected) : reasons.SALARIES],
      parts: [{ account, amount: line.amount, taxCode: null }],
    };
  };
}

export function enteredMatcher({ enteredByHand }: Knowledge): Matcher {
  const take = taker(enteredByHand);
  return (line) => {
    const expected = take(line);
    if (!expected) return undefined;
    return { sure: false, reasons: [reasons.entered(expected)], parts: [], enteredAs: expected.id };
  };
}

/** Gives each expected amount to one line, and each line the one nearest in time. */
function taker(all: readonly Expected[]): (line: BankLine) => Expected | undefined {
  const byAmount = Map.groupBy(all, ({ amount }) => amount.toString());
  return ({ amount, bookingDate }) => {
    const distance = ({ date }: Expected): number => Math.abs(daysBetween(date, bookingDate));
    const candidates = byAmount.get(amount.toString())?.sort((a, b) => distance(a) - distance(b));
    return candidates?.[0] && distance(candidates[0]) <= DAYS_APART
      ? candidates.shift()
      : undefined;
  };
}
