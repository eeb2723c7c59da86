import type { BankLine as LineView } from '@kontor/contracts/banking';
import type { BankLine } from '@kontor/domain/banking';
import type { Context } from '#platform/context';
import { readDate, readMoney } from '#platform/database';
import type { Prisma } from '#prisma';

export interface StoredLine
  extends BankLine, Pick<LineView, 'id' | 'statementId' | 'state' | 'voucherIds'> {
  readonly bankId: string;
  /** For its vouchers: the statement's number or date, and the line's place in it. */
  readonly number: string;
}

/** Oldest first. */
export async function findLines(
  { db, companyId }: Context,
  where: Prisma.BankLineWhereInput,
): Promise<StoredLine[]> {
  const rows = await db.bankLine.findMany({
    where: { ...where, companyId },
    include: { statement: true },
    orderBy: [{ bookingDate: 'asc' }, { statementId: 'asc' }, { position: 'asc' }],
  });
  return rows.map(({ statement, ...row }) => {
    const day = readDate(statement.date).slice(2).replaceAll('-', '');
    return {
      ...row,
      bankId: statement.bankId,
      number: `BK${statement.number?.slice(0, 20) ?? day}-${row.position}`,
      bookingDate: readDate(row.bookingDate),
      amount: readMoney(row.amount),
    };
  });
}

export function openLinesOf(context: Context, bankId: string): Promise<StoredLine[]> {
  return findLines(context, { state: 'open', statement: { bankId } });
}

export function toLineView(line: StoredLine): LineView {
  return { ...line, amount: line.amount.toString() };
}
