// A return reads the stored sums by tax code, so it does not grow with the journal.

import { monthFrom, yearOf } from '@kontor/domain/calendar';
import { taxCodeIn } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { monthsCounted, type MonthRange, type TaxSum } from '@kontor/domain/tax/returns';
import type { Context } from '#platform/context';
import { readMoney, readRate } from '#platform/database';
import type { Prisma } from '#prisma';
import type { Taxpayer } from '../settings/taxpayer.ts';
import { receiptShifts } from './on-receipt.ts';

type SumRow = Record<'taxRate' | 'base' | 'tax', Prisma.Decimal> & { taxCode: string };

/** Staged vouchers and closing entries are included. */
export async function loadSums(
  context: Context,
  taxpayer: Taxpayer,
  period: MonthRange,
): Promise<TaxSum[]> {
  const { db, companyId } = context;
  const balances = await db.taxBalance.findMany({
    where: { companyId, month: { gte: monthFrom(yearOf(period.from), 1), lte: period.to } },
    orderBy: [{ taxCode: 'asc' }, { taxRate: 'asc' }],
  });
  const counted = balances.filter(({ taxCode, month }) => {
    const code = taxpayer.books.taxCodes.get(taxCode);
    const months = code && monthsCounted(code, period);
    return months && months.from <= month;
  });
  const shifts = receiptShifts(context, taxpayer, period);
  const shifted =
    shifts &&
    (await db.$queryRaw<SumRow[]>`
      SELECT "taxCode", "taxRate", sum(base) AS base, sum(tax) AS tax
      FROM (${shifts}) shift GROUP BY 1, 2 ORDER BY 1, 2`);
  return [...addUp(taxpayer, counted, false), ...addUp(taxpayer, shifted ?? [], true)];
}

function addUp({ books }: Taxpayer, rows: readonly SumRow[], shifted: boolean): TaxSum[] {
  const sums = new Map<string, TaxSum>();
  for (const row of rows) {
    const rate = readRate(row.taxRate);
    const key = `${row.taxCode} ${rate}`;
    const { base = Money.zero, tax = Money.zero } = sums.get(key) ?? {};
    sums.set(key, {
      code: taxCodeIn(books, row.taxCode),
      rate,
      base: base.plus(readMoney(row.base)),
      tax: tax.plus(readMoney(row.tax)),
      shifted,
    });
  }
  return [...sums.values()];
}
