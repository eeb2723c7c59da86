// A voucher as a person enters it, with all that is looked up, proposed and pointed out.

import {
  foreignCurrencyOf,
  toEntry,
  type EnteredVoucher,
  type VoucherEntry,
} from '@kontor/contracts/ledger';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { KIND_RULES, type VoucherDraft } from '@kontor/domain/ledger';
import { reviewEntry, type Desk } from '@kontor/domain/ledger/review';
import { loadDesk } from '#modules/companies';
import type { Context } from '#platform/context';
import { toFieldProblem } from '#platform/errors';
import { entryBatchId } from '../batches/batches.ts';
import { applicableRate } from '../exchange-rates/exchange-rates.ts';
import { clearByNumber } from '../open-items/clear-by-number.ts';
import { lockItemsForClearing } from '../open-items/open-items.ts';
import { quickClearing } from '../open-items/quick-clearing.ts';
import { attachReceipts } from '../receipts/receipts.ts';
import { postVouchers } from './post.ts';
import { getVoucher } from './views.ts';

const bookedBefore = defineError('invoice-booked-before', (p: { number: string }) => ({
  de: `Die Rechnung ${p.number} ist bei diesem Lieferanten schon gebucht.`,
  en: `The invoice ${p.number} is already booked for this supplier.`,
}));

export async function enterVoucher(context: Context, given: VoucherEntry): Promise<EnteredVoucher> {
  const desk = await loadDesk(context, accountsNamedIn(given));
  const quick = await quickClearing(context, given, desk);
  const typed = { ...given, clearing: given.clearing ?? quick.clearing };

  const itemIds = typed.clearing?.map(({ openItemId }) => openItemId) ?? [];
  const currency = foreignCurrencyOf(typed, desk);
  const entry = toEntry(typed, {
    books: desk,
    items: itemIds.length > 0 ? await lockItemsForClearing(context, itemIds) : new Map(),
    storedRate: currency && (await applicableRate(context, currency, typed.date)),
  });
  const { draft, warnings } = reviewEntry(entry, desk);
  const allWarnings = [
    ...warnings,
    ...quick.warnings,
    ...(await duplicateOf(context, draft, desk)),
  ];

  const batchId = typed.batchId ?? (await entryBatchId(context));
  const [id = ''] = await postVouchers(context, [draft], { batchId });
  // A minus takes back the invoice of the same number, so neither stays open.
  if (draft.amount.isNegative()) await clearByNumber(context, { id });
  if (typed.receiptIds?.length) await attachReceipts(context, id, typed.receiptIds);
  return {
    ...(await getVoucher(context, id)),
    warnings: allWarnings.map((warning) => toFieldProblem(warning, context.language)),
  };
}

function accountsNamedIn({
  account,
  contraAccount,
  exemptAccount,
  splits = [],
  clearing = [],
}: VoucherEntry): string[] {
  const named = [
    ...splits.map((split) => split.account),
    ...clearing.map((item) => item.discountAccount),
  ];
  return [account, contraAccount, exemptAccount, ...named].filter((number) => number !== undefined);
}

/** An earlier invoice that was reversed no longer counts, because the two add up to nothing. */
async function duplicateOf(
  { db, companyId }: Context,
  draft: VoucherDraft,
  desk: Desk,
): Promise<KontorError[]> {
  const kind = desk.voucherTypes.get(draft.type)?.kind;
  if (kind !== 'purchase-invoice' || !draft.amount.isPositive()) return [];

  const number = draft.reference ?? draft.number;
  const invoiceTypes = [...desk.voucherTypes.values()].filter((type) => type.kind === kind);
  const { _sum } = await db.openItem.aggregate({
    where: {
      companyId,
      account: draft.lines[0]?.account,
      number,
      line: {
        side: KIND_RULES[kind].side,
        voucher: { type: { in: invoiceTypes.map(({ code }) => code) } },
      },
    },
    _sum: { amount: true },
  });
  const field = draft.reference ? 'reference' : 'number';
  return _sum.amount && !_sum.amount.isZero() ? [bookedBefore({ number }).at(field)] : [];
}
