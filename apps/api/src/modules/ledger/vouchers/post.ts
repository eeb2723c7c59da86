// The one door into the ledger.

import { defineError } from '@kontor/domain/errors';
import {
  contraAccountOf,
  DIMENSION_KINDS,
  imbalanceOf,
  summarise,
  type VoucherDraft,
} from '@kontor/domain/ledger';
import { formatMoney, type Money } from '@kontor/domain/money';
import { v7 as uuid } from 'uuid';
import { createDimensions } from '#modules/companies';
import type { Context } from '#platform/context';
import { insertTogether } from '#platform/database';
import type { Progress } from '#platform/jobs';
import { holdOpenBatch } from '../batches/batches.ts';
import { storeClearings } from '../open-items/clearings.ts';
import { openItemRows, type PostedVoucher } from '../open-items/item-rows.ts';
import { loadPostingCalendar } from '../periods/posting-calendar.ts';
import { checkOwner, type Owner } from './owner.ts';
import { loadSetting } from './setting.ts';

export interface Posting {
  readonly batchId: string;
  readonly owner?: Owner | undefined;
  /** UUIDs of version 7 for the drafts, in their order, where a run refers to them in advance. */
  readonly ids?: readonly string[];
  readonly progress?: Progress;
}

const VOUCHERS_PER_STATEMENT = 2000;

const unbalanced = defineError('voucher-unbalanced', (p: { number: string; by: Money }) => ({
  de: `Im Beleg ${p.number} weichen Soll und Haben um ${formatMoney(p.by, 'de')} voneinander ab.`,
  en: `Debit and credit of the voucher ${p.number} differ by ${formatMoney(p.by, 'en')}.`,
}));

/**
 * Stages the drafts with their open items and clearings, and answers with their ids.
 * Items to be cleared must have come from `lockItemsForClearing`.
 */
export async function postVouchers(
  context: Context,
  drafts: readonly VoucherDraft[],
  posting: Posting,
): Promise<string[]> {
  const calendar = await loadPostingCalendar(context);
  checkOwner((await holdOpenBatch(context, posting.batchId)).owner, posting.owner);

  const vouchers = drafts.map((draft, index) => {
    const by = imbalanceOf(draft.lines);
    if (!by.isZero()) throw unbalanced({ number: draft.number, by });
    const fiscalYearId = calendar.fiscalYearIdFor(draft.postingDate, draft.yearEnd);
    return { ...draft, id: posting.ids?.[index] ?? uuid(), fiscalYearId };
  });
  for (let done = 0; done < vouchers.length; done += VOUCHERS_PER_STATEMENT) {
    await store(context, vouchers.slice(done, done + VOUCHERS_PER_STATEMENT), posting);
    await posting.progress?.(Math.min(1, (done + VOUCHERS_PER_STATEMENT) / vouchers.length));
  }
  return vouchers.map(({ id }) => id);
}

async function store(
  context: Context,
  vouchers: readonly (PostedVoucher & { fiscalYearId: string })[],
  { batchId, owner }: Posting,
): Promise<void> {
  const { db, companyId, user } = context;
  const setting = await loadSetting(context, vouchers);
  const shared = { companyId, batchId, owner: owner ?? null, createdById: user.id };
  const heads = vouchers.map((voucher) => ({
    ...shared,
    fiscalYearId: voucher.fiscalYearId,
    ...headRow(voucher),
  }));
  const lines = vouchers.flatMap((voucher) =>
    lineRows(companyId, voucher, setting.opensBalances(voucher.type)),
  );
  const { items, clearings } = openItemRows(companyId, vouchers, setting);
  await insertTogether(db, [
    ['Voucher', heads],
    ['Line', lines],
    ['OpenItem', items],
  ]);
  await storeClearings(context, clearings);
  await registerDimensions(context, vouchers);
}

/** An import may bring cost centres that have no name yet. */
async function registerDimensions(
  context: Context,
  vouchers: readonly VoucherDraft[],
): Promise<void> {
  const lines = vouchers.flatMap((voucher) => voucher.lines);
  for (const kind of DIMENSION_KINDS) {
    const codes = new Set(lines.flatMap((line) => line[kind] ?? []));
    if (codes.size > 0)
      await createDimensions(
        context,
        kind,
        Array.from(codes, (code) => ({ code, name: code })),
      );
  }
}

function headRow(voucher: PostedVoucher): object {
  const { id, type, number, date, postingDate, text, amount, foreign, reversesId } = voucher;
  return {
    id,
    type,
    number,
    date,
    postingDate,
    yearEnd: voucher.yearEnd ?? false,
    text,
    amount,
    ...summarise(voucher),
    currency: foreign?.currency,
    exchangeRate: foreign?.rate,
    foreignAmount: foreign?.amount,
    reference: voucher.reference,
    ownVatId: voucher.ownVatId,
    partnerVatId: voucher.partnerVatId,
    reversesId,
  };
}

function lineRows(
  companyId: string,
  { id, postingDate, yearEnd, lines }: PostedVoucher,
  opening: boolean,
): object[] {
  return lines.map((line, position) => ({
    companyId,
    voucherId: id,
    position,
    postingDate,
    yearEnd: yearEnd ?? false,
    opening,
    role: line.role,
    account: line.account,
    contraAccount: contraAccountOf(line, lines),
    side: line.side,
    amount: line.amount,
    foreignAmount: line.foreignAmount,
    taxCode: line.tax?.code,
    taxRate: line.tax?.rate,
    taxAmount: line.tax?.amount,
    text: line.text,
    branch: line.branch,
    costCentre: line.costCentre,
    costObject: line.costObject,
    spreadFrom: line.spread?.from,
    spreadTo: line.spread?.to,
    serviceDate: line.serviceDate,
  }));
}
