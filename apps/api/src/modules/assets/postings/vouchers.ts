import {
  buildVoucher,
  type Books,
  type VoucherDraft,
  type VoucherHead,
} from '@kontor/domain/ledger';
import { openBatch, postVouchers, type Owner } from '#modules/ledger';
import type { Context } from '#platform/context';
import { totalOf, type Posting } from './postings.ts';

type Summed = Omit<Posting, 'assetId' | 'number' | 'name'>;

/** One sum for each purpose, pair of accounts and cost centre; reversals stay apart. */
export function summed(postings: readonly Posting[]): Summed[] {
  const groups = Map.groupBy(postings, (p) =>
    JSON.stringify([
      p.reverses,
      p.purpose,
      p.debitAccount,
      p.creditAccount,
      p.branch,
      p.costCentre,
      p.costObject,
    ]),
  );
  return [...groups.values()].flatMap((parts) => {
    const amount = totalOf(parts);
    return parts[0] && !amount.isZero() ? { ...parts[0], amount } : [];
  });
}

/** Income, as from a dissolving grant, is posted as such and not as a negative expense. */
export function draftOf(sum: Summed, head: Omit<VoucherHead, 'type'>, books: Books): VoucherDraft {
  const [debit, credit] = [sum.debitAccount ?? '', sum.creditAccount ?? ''];
  const isIncome = sum.purpose === 'depreciation' && books.accounts.get(debit)?.type === 'revenue';
  const sides = isIncome
    ? { account: credit, contraAccount: debit, amount: sum.amount.negated() }
    : { account: debit, contraAccount: credit, amount: sum.amount };
  const bearer = {
    branch: sum.branch ?? undefined,
    costCentre: sum.costCentre ?? undefined,
    costObject: sum.costObject ?? undefined,
  };
  return buildVoucher({ ...head, type: 'AFA', taxCode: null, ...sides, ...bearer }, books);
}

/** Stages the drafts in a batch of their own and answers with it, if there are any. */
export async function stage(
  context: Context,
  name: string,
  owner: Owner,
  drafts: readonly VoucherDraft[],
): Promise<string | null> {
  if (drafts.length === 0) return null;
  const batchId = await openBatch(context, name, owner);
  await postVouchers(context, drafts, { batchId, owner });
  return batchId;
}
