import type { VoucherEntry } from '@kontor/contracts/ledger';
import { defineError } from '@kontor/domain/errors';
import { buildVoucher, type ClearingEntry, type Entry } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { readMoney } from '#platform/database';
import { entryBatchId } from '../batches/batches.ts';
import { clearByNumber } from '../open-items/clear-by-number.ts';
import { lockItemsForClearing } from '../open-items/open-items.ts';
import { postVouchers } from './post.ts';

const itemUnknown = defineError('open-item-unknown', () => ({
  de: 'Diesen Posten gibt es nicht mehr. Laden Sie die offenen Posten neu.',
  en: 'This item no longer exists. Load the open items again.',
}));

/** Stages one voucher as a person enters it, and answers with its id. */
export async function enterVoucher(context: Context, typed: VoucherEntry): Promise<string> {
  const { account, contraAccount, splits = [] } = typed;
  const numbers = [account, contraAccount ?? account, ...splits.map((split) => split.account)];
  const books = await loadBooks(context, numbers);
  const draft = buildVoucher(toEntry(typed, await clearingOf(context, typed)), books);

  const batchId = typed.batchId ?? (await entryBatchId(context));
  const [id = ''] = await postVouchers(context, [draft], { batchId });
  // A minus takes back the invoice of the same number, so neither stays open.
  if (draft.amount.isNegative()) await clearByNumber(context, { id });
  return id;
}

function toEntry(typed: VoucherEntry, clearing: ClearingEntry[]): Entry {
  return {
    ...typed,
    postingDate: typed.postingDate ?? typed.date,
    text: typed.text ?? '',
    amount: Money.of(typed.amount),
    taxAmount: readMoney(typed.taxAmount),
    splits: typed.splits?.map((split) => ({ ...split, net: Money.of(split.net) })),
    clearing,
  };
}

async function clearingOf(
  context: Context,
  { clearing = [] }: VoucherEntry,
): Promise<ClearingEntry[]> {
  if (clearing.length === 0) return [];
  const items = await lockItemsForClearing(
    context,
    clearing.map(({ openItemId }) => openItemId),
  );
  return clearing.map(({ openItemId, amount, discount }, index) => {
    const item = items.get(openItemId.toLowerCase());
    if (!item) throw itemUnknown().at('clearing', index, 'openItemId');
    return { item, amount: Money.of(amount), discount: readMoney(discount) };
  });
}
