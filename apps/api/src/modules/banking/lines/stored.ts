import type { BankLineQuery, BankLine as LineView } from '@kontor/contracts/banking';
import type { Page } from '@kontor/contracts/endpoint';
import type { BankLine } from '@kontor/domain/banking';
import { parseTypedAmount } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import {
  containing,
  dateColumn,
  idCursor,
  readAmount,
  readDate,
  readMoney,
  toPage,
} from '#platform/database';
import { found } from '#platform/errors';
import type { Prisma } from '#prisma';

export interface StoredLine
  extends BankLine, Pick<LineView, 'id' | 'statementId' | 'state' | 'voucherIds'> {
  readonly bankId: string;
  readonly returnedPaymentId: string | null;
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

export async function getLine(context: Context, id: string): Promise<StoredLine> {
  return found((await findLines(context, { id }))[0]);
}

export async function listLines(context: Context, query: BankLineQuery): Promise<Page<LineView>> {
  const { db, companyId, language } = context;
  const { bankId, state, from, to, search } = query;
  const text = containing(search ?? '');
  const amount = parseTypedAmount(search ?? '', language);
  const amounts = amount ? [amount, amount.negated()].map(String) : [];
  const lines = await db.bankLine.findMany({
    where: {
      companyId,
      state,
      id: { gt: idCursor(query) },
      statement: { bankId },
      bookingDate: { gte: dateColumn(from), lte: dateColumn(to) },
      ...(search && {
        OR: [{ name: text }, { iban: text }, { text }, { amount: { in: amounts } }],
      }),
    },
    orderBy: { id: 'asc' },
    take: query.limit + 1,
  });
  const items = lines.map((line) => ({
    ...line,
    bookingDate: readDate(line.bookingDate),
    amount: readAmount(line.amount),
  }));
  return toPage(items, query, ({ id }) => id);
}

export function openLinesOf(context: Context, bankId: string): Promise<StoredLine[]> {
  return findLines(context, { state: 'open', statement: { bankId } });
}

export function toLineView(line: StoredLine): LineView {
  return { ...line, amount: line.amount.toString() };
}
