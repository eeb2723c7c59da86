import { id, type PageQuery } from '@kontor/contracts/endpoint';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { idCursor, readDate, readMoney } from '#platform/database';
import { defineLongReport, parameter, type RowPage } from '#platform/reports';
import type { Prisma } from '#prisma';
import { listedBatches } from '../batches/access.ts';
import { LABELS, voucherLink } from './vocabulary.ts';

type Filter = Record<'batch' | 'user' | 'number' | 'contraAccount', string | undefined>;

type Row = Record<
  'voucherId' | 'postingDate' | 'type' | 'number' | 'account' | 'text' | 'user',
  string
> &
  Record<'contraAccount' | 'taxCode', string | null> &
  Record<'debit' | 'credit' | 'taxAmount', Money | null>;

export const entryLog = defineLongReport({
  key: 'entry-log',
  title: wording('Erfassungsprotokoll', 'Entry log'),
  description: wording(
    'Die Belege, die noch nicht festgeschrieben sind, in der Reihenfolge ihrer Erfassung',
    'The vouchers that are not closed yet, in the order of their entry',
  ),
  section: 'ledger',
  right: 'ledger:read',
  parameters: {
    batch: parameter.record(id),
    user: parameter.text(wording('Erfasst von', 'Entered by')),
    number: parameter.text(wording('Belegnummer', 'Voucher number')),
    contraAccount: parameter.account(wording('Gegenkonto', 'Contra account')),
  },
  page: logPage,
  async totals(context, filter) {
    const sums = await context.db.voucher.groupBy({
      where: whereOf(context, filter),
      by: ['side'],
      _sum: { amount: true, taxAmount: true },
    });
    const total = (field: 'amount' | 'taxAmount', side?: string): Money =>
      Money.sum(
        sums
          .filter((sum) => sum.side === (side ?? sum.side))
          .map(({ _sum }) => readMoney(_sum[field]) ?? Money.zero),
      );
    return {
      debit: total('amount', 'debit'),
      credit: total('amount', 'credit'),
      taxAmount: total('taxAmount'),
    };
  },
  columns: {
    postingDate: { label: LABELS.date, type: 'date' },
    type: { label: LABELS.type, type: 'text', width: 4 },
    number: { label: LABELS.number, type: 'text', width: 11, link: voucherLink },
    account: { label: LABELS.account, type: 'text', width: 7 },
    contraAccount: { label: LABELS.contraAccount, type: 'text', width: 10 },
    debit: { label: LABELS.debit, type: 'money', width: 11 },
    credit: { label: LABELS.credit, type: 'money', width: 11 },
    taxCode: { label: wording('Code', 'Code'), type: 'text', width: 5 },
    taxAmount: { label: LABELS.taxCode, type: 'money', width: 10 },
    text: { label: LABELS.text, type: 'text' },
    user: { label: wording('Von', 'By'), type: 'text', width: 10 },
  },
  async notes({ db, companyId }, { batch }) {
    const { name } =
      (batch && (await db.batch.findFirst({ where: { companyId, id: batch } }))) || {};
    return name ? [wording(name, name)] : [];
  },
});

/** One batch is listed whole, also once it is closed. */
function whereOf(
  context: Context,
  { batch, user, number, contraAccount }: Filter,
): Prisma.VoucherWhereInput {
  return {
    companyId: context.companyId,
    batch: listedBatches(context),
    ...(batch ? { batchId: batch } : { journalNumber: null }),
    number: { startsWith: number },
    contraAccount,
    ...(user && { createdBy: { name: { contains: user, mode: 'insensitive' } } }),
  };
}

async function logPage(
  context: Context,
  filter: Filter,
  { cursor, limit }: PageQuery,
): Promise<RowPage<Row>> {
  const vouchers = await context.db.voucher.findMany({
    where: { ...whereOf(context, filter), id: { gt: idCursor({ cursor, limit }) } },
    include: { createdBy: true },
    orderBy: { id: 'asc' },
    take: limit,
  });
  const rows = vouchers.map(
    ({ type, number, account, contraAccount, taxCode, text, side, ...voucher }) => ({
      voucherId: voucher.id,
      postingDate: readDate(voucher.postingDate),
      type,
      number,
      account,
      contraAccount,
      debit: side === 'debit' ? readMoney(voucher.amount) : null,
      credit: side === 'credit' ? readMoney(voucher.amount) : null,
      taxCode,
      taxAmount: voucher.taxAmount.isZero() ? null : readMoney(voucher.taxAmount),
      text,
      user: voucher.createdBy.name,
    }),
  );
  return { rows, nextCursor: rows[limit - 1]?.voucherId ?? null };
}
