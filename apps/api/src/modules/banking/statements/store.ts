import {
  gapOf,
  linesOf,
  STATEMENT_SOURCES,
  type KnownStatement,
  type Statement,
  type StatementEntry,
} from '@kontor/domain/banking';
import type { CalendarDate } from '@kontor/domain/calendar';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { dateColumn, insertRows, readChoice, readDate, readMoney } from '#platform/database';
import type * as stored from '#prisma';

export interface NewStatement {
  readonly bankId: string;
  readonly statement: Statement;
  /** Those of its entries that are to be stored. */
  readonly entries: readonly StatementEntry[];
}

export async function storeStatements(
  { db, companyId }: Context,
  statements: readonly NewStatement[],
): Promise<void> {
  const numbered = statements.map((each) => ({ ...each, id: uuid() }));
  await insertRows(
    db,
    'BankStatement',
    numbered.map(({ id, bankId, statement }) => ({
      companyId,
      id,
      bankId,
      source: statement.source,
      number: statement.number,
      date: statement.closing?.date ?? datesOf([statement]).at(-1),
      openingDate: statement.opening?.date,
      openingAmount: statement.opening?.amount,
      closingAmount: statement.closing?.amount,
      gap: gapOf(statement),
    })),
  );
  const lines = numbered.flatMap(({ id: statementId, entries }) =>
    entries
      .flatMap(lineRows)
      .map((line, index) => ({ companyId, id: uuid(), statementId, position: index + 1, ...line })),
  );
  await insertRows(db, 'BankLine', lines);
}

function lineRows(entry: StatementEntry): object[] {
  return linesOf(entry).map((line, index, all) => ({
    ...line,
    entryAmount: index === 0 ? entry.amount : null,
    isSplit: all.length > 1,
    bankReference: entry.bankReference,
  }));
}

/** The booking dates, in order. */
function datesOf(statements: readonly Statement[]): CalendarDate[] {
  return statements.flatMap(({ entries }) => entries.map((entry) => entry.bookingDate)).sort();
}

/** All of a bank's statements, oldest first, with their entries of the days that these cover. */
export async function knownStatements(
  { db, companyId }: Context,
  bankId: string,
  statements: readonly Statement[],
): Promise<KnownStatement[]> {
  const dates = datesOf(statements);
  const rows = await db.bankStatement.findMany({
    where: { companyId, bankId },
    orderBy: [{ date: 'asc' }, { id: 'asc' }],
  });
  const bookingDate = { gte: dateColumn(dates[0]), lte: dateColumn(dates.at(-1)) };
  const lines =
    dates.length === 0
      ? []
      : await db.bankLine.findMany({ where: { companyId, statement: { bankId }, bookingDate } });
  const linesOfStatement = Map.groupBy(lines, ({ statementId }) => statementId);
  return rows.map((row) => ({
    ...balancesOf(row),
    source: readChoice(STATEMENT_SOURCES, row.source),
    entries: (linesOfStatement.get(row.id) ?? []).flatMap(({ entryAmount, ...line }) =>
      entryAmount
        ? { ...line, bookingDate: readDate(line.bookingDate), amount: readMoney(entryAmount) }
        : [],
    ),
  }));
}

export function balancesOf(row: stored.BankStatement): Pick<Statement, 'opening' | 'closing'> {
  const { openingAmount, openingDate, closingAmount, date } = row;
  return {
    opening:
      openingAmount && openingDate
        ? { amount: readMoney(openingAmount), date: readDate(openingDate) }
        : undefined,
    closing: closingAmount ? { amount: readMoney(closingAmount), date: readDate(date) } : undefined,
  };
}
