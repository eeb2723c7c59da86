import { statementApi, type BankStatement } from '@kontor/contracts/banking';
import { gapBefore, STATEMENT_SOURCES } from '@kontor/domain/banking';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { idCursor, readAmount, readChoice, readDate, toPage, pageAmong } from '#platform/database';
import { checkDeleted, found } from '#platform/errors';
import { route } from '#platform/http';
import type { Prisma } from '#prisma';
import { findLines, toLineView } from '../lines/stored.ts';
import { lockLines } from '../own-banks.ts';
import { bankBalances } from './balances.ts';
import { balancesOf } from './store.ts';

const hasBookings = defineError(
  'statement-booked',
  () =>
    wording(
      'Aus diesem Auszug ist schon gebucht. Nehmen Sie zuerst diese Buchungen zurück.',
      'Lines of this statement are booked. Undo those bookings first.',
    ),
  'conflict',
);

export const statementSubject: ChangeSubject = {
  key: 'bank-statement',
  label: wording('Kontoauszug', 'Bank statement'),
  right: 'payments:read',
  title: ['number', 'date'],
  fields: { closingAmount: { label: wording('Endsaldo', 'Closing balance'), type: 'money' } },
};

export const statementRoutes = [
  route(statementApi.balances, async (context, { query }) =>
    pageAmong(await bankBalances(context), query),
  ),

  route(statementApi.list, async (context, { query }) => {
    const where = { bankId: query.bankId, id: { lt: idCursor(query) } };
    return toPage(await findStatements(context, where, query.limit + 1), query, ({ id }) => id);
  }),

  route(statementApi.get, async (context, { params: { statementId } }) => ({
    ...found((await findStatements(context, { id: statementId }))[0]),
    lines: (await findLines(context, { statementId })).map(toLineView),
  })),

  route(statementApi.remove, async (context, { params: { statementId } }) => {
    const { db, companyId } = context;
    await lockLines(context);
    if (await db.bankLine.count({ where: { companyId, statementId, state: 'booked' } })) {
      throw hasBookings();
    }
    checkDeleted(await db.bankStatement.deleteMany({ where: { companyId, id: statementId } }));
  }),
];

async function findStatements(
  { db, companyId }: Context,
  where: Prisma.BankStatementWhereInput,
  take?: number,
): Promise<BankStatement[]> {
  const rows = await db.bankStatement.findMany({
    where: { ...where, companyId },
    orderBy: { id: 'desc' },
    take,
  });
  const counts = await db.bankLine.groupBy({
    where: { companyId, statementId: { in: rows.map(({ id }) => id) } },
    by: ['statementId', 'state'],
    _count: true,
  });
  const countsOf = Map.groupBy(counts, ({ statementId }) => statementId);
  const all = await db.bankStatement.findMany({
    where: { companyId },
    orderBy: [{ date: 'asc' }, { id: 'asc' }],
  });
  const inOrder = all.map((row) => ({ id: row.id, bankId: row.bankId, ...balancesOf(row) }));

  return rows.map((row) => {
    const own = countsOf.get(row.id) ?? [];
    const before = inOrder.slice(
      0,
      inOrder.findIndex(({ id }) => id === row.id),
    );
    const earlier = before.filter(({ bankId }) => bankId === row.bankId);
    return {
      ...row,
      source: readChoice(STATEMENT_SOURCES, row.source),
      date: readDate(row.date),
      opening: readAmount(row.openingAmount),
      closing: readAmount(row.closingAmount),
      gap: readAmount(row.gap),
      gapBefore: gapBefore(balancesOf(row), earlier).toString(),
      lineCount: own.reduce((sum, { _count }) => sum + _count, 0),
      openCount: own.find(({ state }) => state === 'open')?._count ?? 0,
    };
  });
}
