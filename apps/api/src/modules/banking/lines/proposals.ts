import type { Booking, ProposedLine } from '@kontor/contracts/banking';
import { matchLines, type Proposal } from '@kontor/domain/banking';
import type { Context } from '#platform/context';
import type { OwnBank } from '../own-banks.ts';
import { loadKnowledge } from './knowledge.ts';
import { openLinesOf, toLineView, type StoredLine } from './stored.ts';

interface Matched {
  readonly line: StoredLine;
  readonly proposal: Proposal | undefined;
}

export async function matchOpenLines(context: Context, bank: OwnBank): Promise<Matched[]> {
  const lines = await openLinesOf(context, bank.id);
  if (lines.length === 0) return [];
  const proposals = matchLines(lines, await loadKnowledge(context, bank, lines));
  return lines.map((line, index) => ({ line, proposal: proposals[index] }));
}

export async function proposedLines(context: Context, bank: OwnBank): Promise<ProposedLine[]> {
  const { db, companyId, language } = context;
  const matched = await matchOpenLines(context, bank);
  const accounts = await db.account.findMany({
    where: { companyId },
    select: { number: true, name: true },
  });
  const names = new Map(accounts.map(({ number, name }) => [number, `${number} ${name}`]));
  return matched.map(({ line, proposal }) => ({
    ...toLineView(line),
    proposal: proposal
      ? {
          sure: proposal.sure,
          reasons: proposal.reasons.map((reason) => reason[language]),
          accounts: proposal.parts.map(({ account }) => names.get(account) ?? account),
          booking: toBooking(proposal),
        }
      : null,
  }));
}

export function toBooking({ parts, enteredAs, returnedPaymentId }: Proposal): Booking {
  return {
    enteredAs,
    returnedPaymentId,
    parts: parts.map(({ account, amount, taxCode, allocations }) => ({
      account,
      amount: amount.toString(),
      taxCode,
      clearing: allocations?.map((allocation) => ({
        openItemId: allocation.item.id,
        amount: allocation.amount.toString(),
        discount: allocation.discount.toString(),
      })),
    })),
  };
}
