// The vouchers of a period, page by page, with what other programs need beside them.

import type { CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { OutgoingVoucher } from '@kontor/domain/exchange';
import type { Books } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import { findOpenItems, findVouchers, type StoredVoucher } from '#modules/ledger';
import type { Context } from '#platform/context';
import { readMoney } from '#platform/database';
import type { Progress } from '#platform/jobs';
import type { Prisma } from '#prisma';
import { openingVouchers } from './opening.ts';
import { postedIn, type Period } from './period.ts';

type Settled = Record<'amount' | 'discount', Prisma.Decimal> & Record<'id' | 'number', string>;

const VOUCHERS_PER_PAGE = 2000;

const nothingPosted = defineError('export-empty', () =>
  wording(
    'In diesem Zeitraum ist nichts gebucht. Wählen Sie andere Monate.',
    'Nothing is posted in this period. Choose other months.',
  ),
);

export async function* outgoingVouchers(
  context: Context,
  books: Books,
  period: Period & { readonly openingBalances: boolean },
  progress: Progress,
): AsyncIterable<OutgoingVoucher[]> {
  const { db, companyId } = context;
  const count = await db.voucher.count({ where: { companyId, ...postedIn(period) } });
  const opening = period.openingBalances ? await openingVouchers(context, books, period) : [];
  if (count + opening.length === 0) throw nothingPosted().at('from');
  yield opening;

  let after: string | undefined;
  for (let done = 0; ; done += VOUCHERS_PER_PAGE) {
    const where = { ...postedIn(period), id: { gt: after } };
    const page = await findVouchers(context, where, VOUCHERS_PER_PAGE);
    if (page.length === 0) return;
    yield await completed(context, books, page);
    await progress(Math.min(1, (done + page.length) / count));
    after = page.at(-1)?.id;
  }
}

async function completed(
  context: Context,
  { voucherTypes }: Books,
  vouchers: readonly StoredVoucher[],
): Promise<OutgoingVoucher[]> {
  const { db, companyId } = context;
  const voucherId = { in: vouchers.map(({ id }) => id) };
  const items = await findOpenItems(context, { voucherId, openAmount: undefined });
  const itemOf = new Map(items.toReversed().map((item) => [item.voucherId, item]));
  const settled = await db.$queryRaw<Settled[]>`
    SELECT source."voucherId" AS id, item.number,
           sum(clearing.amount) AS amount, sum(clearing.discount) AS discount
    FROM "OpenItem" source
    JOIN "Clearing" clearing ON clearing."companyId" = source."companyId"
      AND clearing."sourceId" = source.id AND clearing."voucherId" = source."voucherId"
    JOIN "OpenItem" item ON item."companyId" = source."companyId" AND item.id = clearing."itemId"
    WHERE source."companyId" = ${companyId}::uuid AND source.position = 0
      AND source."voucherId" = ANY(${vouchers.map(({ id, reversesId }) => reversesId ?? id)}::uuid[])
    GROUP BY 1, 2 ORDER BY min(clearing.id::text)`;
  const settledBy = Map.groupBy(settled, ({ id }) => id);

  return vouchers.map((voucher) => {
    const { id, reversesId, type, date } = voucher;
    const item = itemOf.get(id);
    return {
      ...voucher,
      opening: voucherTypes.get(type)?.kind === 'opening-balance',
      ...(item && item.dueDate > date && termsOf(item)),
      settles: (settledBy.get(reversesId ?? id) ?? []).map(({ number, amount, discount }) => ({
        number,
        amount: readMoney(amount).times(reversesId ? -1 : 1),
        discount: readMoney(discount),
      })),
    };
  });
}

function termsOf(item: {
  dueDate: CalendarDate;
  discountUntil: CalendarDate | null;
  discountPercent: string | null;
}): Pick<OutgoingVoucher, 'dueDate' | 'terms'> {
  const { dueDate, discountUntil, discountPercent } = item;
  return { dueDate, terms: { discountUntil: discountUntil ?? undefined, discountPercent } };
}
