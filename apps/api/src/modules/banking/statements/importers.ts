import type { FileContents } from '@kontor/contracts/exchange';
import type { Statement } from '@kontor/domain/banking';
import { wording } from '@kontor/domain/wording';
import {
  isCamt,
  isMt940,
  isPending,
  isStatementArchive,
  readStatements,
  rowToEntry,
  STATEMENT_COLUMNS,
  type StatementRow,
} from '@kontor/formats/statements';
import { CERTAIN, convertRows, defineImporter, defineTableImporter } from '#platform/imports';
import { planStatements } from './plan.ts';

const RIGHTS = { right: 'payments:write', readRight: 'payments:read', repeatable: true } as const;

export const statementFile = defineImporter({
  ...RIGHTS,
  format: 'bank-statement',
  title: wording('Kontoauszug (camt, MT940, ZIP)', 'Bank statement (camt, MT940, ZIP)'),
  recognise: ({ bytes }) =>
    isCamt(bytes) || isMt940(bytes) || isStatementArchive(bytes) ? CERTAIN : 0,
  read({ bytes }) {
    const file = readStatements(bytes);
    // XML may be all one line, so an entry's row is its running number.
    let line = 0;
    const statements = file.statements.map((statement) => ({
      ...statement,
      entries: statement.entries.map((entry) => ({ ...entry, line: ++line })),
    }));
    const rows = statements.flatMap(({ entries }) => entries);
    return { statements, rows, errors: [], warnings: file.warnings };
  },
  inspect: ({ statements }) => inspect(statements),
  preview(context, { statements, rows }, options) {
    const kept = new Set(rows.map(({ line }) => line));
    return planStatements(context, { statements, kept, faults: [] }, options);
  },
});

export const statementTable = defineTableImporter({
  ...RIGHTS,
  format: 'bank-table',
  title: wording('Bankumsätze (CSV)', 'Bank transactions (CSV)'),
  columns: STATEMENT_COLUMNS,
  inspect: ({ rows }) => inspect(fromTable(rows).statements),
  preview(context, { rows }, options) {
    const kept = new Set(rows.map(({ line }) => line));
    return planStatements(context, { ...fromTable(rows), kept }, options);
  },
});

function fromTable(
  rows: readonly { line: number; values: StatementRow }[],
): Pick<Parameters<typeof planStatements>[1], 'statements' | 'faults'> {
  const converted = convertRows(rows, ({ line, values }) => ({
    values,
    entry: rowToEntry(line, values),
  }));
  const groups = Map.groupBy(
    converted.rows,
    ({ values }) => `${values.account} ${values.currency}`,
  );
  const statements = Array.from(groups.values(), (group): Statement => {
    const entries = group.filter(({ values }) => !isPending(values)).map(({ entry }) => entry);
    return {
      source: 'table',
      account: group[0]?.values.account,
      currency: group[0]?.values.currency?.toUpperCase().replace('€', 'EUR'),
      // Most banks list the newest first.
      entries: entries.sort((a, b) => a.bookingDate.localeCompare(b.bookingDate)),
      notBookedCount: group.length - entries.length,
    };
  });
  return { statements, faults: converted.faults };
}

function inspect(statements: readonly Statement[]): FileContents {
  return {
    statements: statements.map(({ account, currency, opening, closing, entries }) => ({
      account: account ?? null,
      currency: currency ?? null,
      opening: opening?.amount.toString() ?? null,
      closing: closing?.amount.toString() ?? null,
      entries: entries.map(({ amount, bookingDate }) => ({
        amount: amount.toString(),
        bookingDate,
      })),
    })),
  };
}
