// A run goes out: its files are stored, its payments posted and its items cleared.

import {
  buildVoucher,
  defaultAccountIn,
  type ClearingEntry,
  type VoucherDraft,
} from '@kontor/domain/ledger';
import { amountToPay } from '@kontor/domain/payments';
import { loadBooks } from '#modules/companies';
import { openBatch, postVouchers } from '#modules/ledger';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { found, NEXT_VERSION } from '#platform/errors';
import { storeDebits, storeTransfers, type Block } from '../files/run-files.ts';
import { taxVoucher } from '../taxes/posting.ts';
import { recordMandates } from './mandates.ts';
import { toTransaction, type Plan } from './payments.ts';
import { ownerOfRun, titleOfRun, type RunHead } from './runs.ts';

interface LockedPlan extends Plan {
  /** From `lockItemsForClearing`. */
  readonly items: ReadonlyMap<string, ClearingEntry['item']>;
}

export async function sendRun(context: Context, run: RunHead, plan: LockedPlan): Promise<void> {
  const { db, companyId, user, now, language } = context;
  const blocks = await storeFiles(context, run, plan);
  await insertRows(
    db,
    'PaymentBlock',
    blocks.map((block) => ({ ...block, companyId, runId: run.id })),
  );

  const drafts = await vouchersOf(context, run, plan);
  const owner = ownerOfRun(run);
  const batchId = await openBatch(context, titleOfRun(run)[language], owner);
  await postVouchers(context, drafts, { batchId, owner, ids: plan.payments.map(({ id }) => id) });
  await db.paymentRun.updateMany({
    where: { companyId, id: run.id },
    data: { fileId: blocks[0]?.fileId, releasedAt: now, releasedById: user.id, ...NEXT_VERSION },
  });
}

async function storeFiles(context: Context, run: RunHead, plan: Plan): Promise<Block[]> {
  if (run.direction === 'debit')
    return storeDebits(context, run, await recordMandates(context, run, plan));
  const byId = new Map(plan.accounts.map((account) => [account.id, account]));
  const transfers = plan.payments.map((payment) => ({
    ...toTransaction(payment, byId.get(payment.bankAccountId ?? '')),
    isTax: run.isTax,
  }));
  return storeTransfers(context, run, transfers);
}

/** The money is in transit until the bank statement shows that it has moved. */
export async function vouchersOf(
  context: Context,
  run: RunHead,
  plan: LockedPlan,
): Promise<VoucherDraft[]> {
  if (run.isTax) return [await taxVoucher(context, run)];
  const books = await loadBooks(context);
  const head = {
    type: run.direction === 'debit' ? 'EZ' : 'AZ',
    number: `ZL${run.number}`,
    date: run.executionDate,
    postingDate: run.executionDate,
    contraAccount: defaultAccountIn(books, 'paymentsInTransit'),
    taxCode: null,
  };
  return plan.payments.map(({ account, name, amount, items }) => {
    const clearing = items.map((item) => ({
      item: found(plan.items.get(item.id)),
      amount: amountToPay(item).abs(),
      discount: item.discount.abs(),
    }));
    return buildVoucher({ ...head, account, amount, text: name, clearing }, books);
  });
}
