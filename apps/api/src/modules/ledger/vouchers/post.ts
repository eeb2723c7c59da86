// The one door into the ledger.

import { defineError } from '@kontor/domain/errors';
import {
  accountUnknown,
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
import { insertRows } from '#platform/database';
import type { Progress } from '#platform/jobs';
import { holdOpenBatch } from '../batches/batches.ts';
import { storeOpenItems, type PostedVoucher } from '../open-items/store-items.ts';
import { loadPostingCalendar } from '../periods/posting-calendar.ts';
import { checkOwner, type Owner } from './owner.ts';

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
  const itemAccounts = await accountsWithOpenItems(context, vouchers);
  const openingTypes = await db.voucherType.findMany({
    where: { companyId, kind: 'opening-balance' },
    select: { code: true },
  });
  const opens = ({ type }: VoucherDraft): boolean => openingTypes.some(({ code }) => code === type);
  const shared = { companyId, batchId, owner: owner ?? null, createdById: user.id };
  await insertRows(
    db,
    'Voucher',
    vouchers.map((voucher) => ({
      ...shared,
      fiscalYearId: voucher.fiscalYearId,
      ...headRow(voucher),
    })),
  );
  await insertRows(
    db,
    'Line',
    vouchers.flatMap((voucher) => lineRows(companyId, voucher, opens(voucher))),
  );
  await storeOpenItems(context, vouchers, itemAccounts);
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

/** Refuses an account that does not exist. */
async function accountsWithOpenItems(
  { db, companyId }: Context,
  vouchers: readonly VoucherDraft[],
): Promise<Set<string>> {
  const numbers = new Set(vouchers.flatMap(({ lines }) => lines.map(({ account }) => account)));
  const accounts = await db.account.findMany({
    where: { companyId, number: { in: [...numbers] } },
    select: { number: true, keepsOpenItems: true },
  });
  for (const { number } of accounts) numbers.delete(number);
  for (const number of numbers) throw accountUnknown({ number });
  return new Set(accounts.filter((account) => account.keepsOpenItems).map(({ number }) => number));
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
