// Proposes a booking for each line. The strongest kind of evidence is tried on all lines first,
// so that a guess for one line never takes the item that another line names.

import type { BankLine } from '../lines.ts';
import { byAmount, byNumbers, byPayer, onAccount, type Case, type Payer } from './invoices.ts';
import { ItemIndex } from './item-index.ts';
import {
  enteredMatcher,
  ownPaymentMatcher,
  returnedDebitMatcher,
  transitMatcher,
} from './own-payments.ts';
import type { Knowledge, Proposal } from './proposal.ts';
import * as reasons from './reasons.ts';
import { isSureRule, ruleFinder, type BankRule } from './rules.ts';
import { nameKey } from './words.ts';

interface RuledCase extends Case {
  /** Only one that leads to a ledger account; the others tell the payer. */
  readonly rule: BankRule | undefined;
}

export function matchLines(
  lines: readonly BankLine[],
  knowledge: Knowledge,
): (Proposal | undefined)[] {
  const index = new ItemIndex(knowledge.items);
  const cases = lines.map(caseMaker(knowledge));
  const entered = enteredMatcher(knowledge);
  const ownPayment = ownPaymentMatcher(knowledge);
  const returnedDebit = returnedDebitMatcher(knowledge);
  const transit = transitMatcher(knowledge);
  const ifSure = (proposal?: Proposal): Proposal | undefined =>
    proposal?.sure ? proposal : undefined;

  const steps: ((subject: RuledCase) => Proposal | undefined)[] = [
    ({ line }) => entered(line),
    ({ line }) => ownPayment(line),
    ({ line }) => returnedDebit(line),
    ({ line }) => transit(line),
    (subject) => ifSure(byNumbers(subject, index)),
    (subject) => (subject.payer ? byNumbers(subject, index) : undefined),
    (subject) => byPayer(subject, index),
    byRule,
    (subject) => byNumbers(subject, index),
    (subject) => byAmount(subject, index),
    onAccount,
  ];
  const proposals = new Map<RuledCase, Proposal>();
  for (const step of steps) {
    for (const subject of cases) {
      const proposal = proposals.has(subject) ? undefined : step(subject);
      if (!proposal) continue;
      proposals.set(subject, proposal);
      const allocations = proposal.parts.flatMap((part) => part.allocations ?? []);
      index.take(allocations.map(({ item }) => item));
    }
  }
  return cases.map((subject) => proposals.get(subject));
}

function byRule({ line, rule }: RuledCase): Proposal | undefined {
  if (!rule) return undefined;
  return {
    sure: isSureRule(rule) && !line.isReturn,
    reasons: [reasons.byRule(rule)],
    parts: [{ account: rule.account, amount: line.amount, taxCode: rule.taxCode }],
  };
}

function caseMaker(knowledge: Knowledge): (line: BankLine) => RuledCase {
  const { partners, holders, graceDays } = knowledge;
  const findRule = ruleFinder(knowledge.rules);
  const partnerNumbers = new Set(partners.map(({ number }) => number));
  const byName = Map.groupBy(partners, ({ name }) => nameKey(name));
  byName.delete('');

  function payerOf({ iban, name }: BankLine, rule: BankRule | undefined): Payer | undefined {
    const accounts = holders.get(iban ?? '');
    if (accounts) return { accounts, certain: true, reason: reasons.IBAN_KNOWN };
    if (rule) {
      const certain = rule.iban !== null || isSureRule(rule);
      return { accounts: [rule.account], certain, reason: reasons.byRule(rule) };
    }
    const named = byName.get(nameKey(name ?? ''))?.map(({ number }) => number);
    return named && { accounts: named, certain: false, reason: reasons.NAME_FITS };
  }

  return (line) => {
    const rule = findRule(line);
    const namesPartner = partnerNumbers.has(rule?.account ?? '');
    const side = line.amount.isNegative() ? 'debit' : 'credit';
    return {
      line,
      payment: { amount: line.amount.abs(), side, date: line.bookingDate, graceDays },
      payer: payerOf(line, namesPartner ? rule : undefined),
      rule: namesPartner ? undefined : rule,
    };
  };
}
