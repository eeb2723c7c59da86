import { STATEMENT_SOURCES, type StatementSource } from '@kontor/domain/banking';
import { wording, type Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import { date, endpoint, id, money, pageOf, pageQuery } from '../endpoint/index.ts';
import { bankLine } from './lines.ts';

export const SOURCE_LABELS: Readonly<Record<StatementSource, Wording>> = {
  'camt.053': wording('camt.053', 'camt.053'),
  'camt.052': wording('camt.052', 'camt.052'),
  mt940: wording('MT940', 'MT940'),
  table: wording('Tabelle', 'Table'),
};

const statement = z.object({
  id,
  bankId: id,
  source: z.enum(STATEMENT_SOURCES),
  number: z.string().nullable(),
  date,
  opening: money.nullable(),
  closing: money.nullable(),
  gap: money.describe('What its entries leave unexplained between its two balances'),
  gapBefore: money.describe('By how much it fails to continue the statements before it'),
  lineCount: z.int(),
  openCount: z.int(),
});
export type BankStatement = z.output<typeof statement>;

const bankBalance = z.object({
  bankId: id,
  name: z.string(),
  account: z.string(),
  currency: z.string(),
  openCount: z.int(),
  date: date.nullable().describe('Of the last statement with a balance'),
  statementBalance: money.nullable(),
  ledgerBalance: money.nullable().describe('On that date'),
  openAmount: money.describe('The lines up to that date that are not booked yet'),
  difference: money.nullable().describe('The statement less the ledger and the open lines'),
});
export type BankBalance = z.output<typeof bankBalance>;

const reads = { method: 'GET', access: 'payments:read' } as const;
const path = '/companies/:companyId/bank-statements/:statementId';

export const statementApi = {
  balances: endpoint({
    ...reads,
    path: '/companies/:companyId/bank-balances',
    summary: "Set each bank's last balance against its ledger account",
    query: pageQuery,
    response: pageOf(bankBalance),
  }),
  list: endpoint({
    ...reads,
    path: '/companies/:companyId/bank-statements',
    summary: 'List the imported statements, the last import first',
    query: pageQuery.extend({ bankId: id.optional() }),
    response: pageOf(statement),
  }),
  get: endpoint({
    ...reads,
    path,
    summary: 'Read a statement with its lines',
    response: statement.extend({ lines: z.array(bankLine) }),
  }),
  remove: endpoint({
    method: 'DELETE',
    access: 'payments:write',
    path,
    summary: 'Delete a statement of which no line is booked',
  }),
};
