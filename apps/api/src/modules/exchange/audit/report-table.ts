import type { AuditTable } from '@kontor/formats/audit';
import type { Context } from '#platform/context';
import type { Module } from '#platform/module';
import { resolveArguments, runReport } from '#platform/reports';

/** A short report's rows, each behind the heading of its group. Nothing without its right. */
export async function reportTable(
  context: Context,
  name: string,
  { reports }: Module,
  key: string,
  query: Record<string, string>,
): Promise<AuditTable[]> {
  const report = reports?.find((candidate) => candidate.key === key);
  if (!report || !('rows' in report)) throw new Error(`There is no short report ${key}`);
  if (!context.rights.includes(report.right)) return [];

  const given = await resolveArguments(context, report, query);
  const { title, columns, rows, groups } = await runReport(context, report, given);
  const headings = groups.flatMap(({ label, rowCount }) => Array<string>(rowCount).fill(label));
  const grouping = groups.length > 0 ? [{ name: 'Gruppe', type: 'text' } as const] : [];
  const cells = rows.map((row, index) => [
    ...grouping.map(() => headings[index] ?? ''),
    ...columns.map((column) => row[column.key] ?? null),
  ]);
  // On a screen two columns may share a heading; in the description none may.
  const own = columns.map(({ label, type, key: field }, at) => {
    const isFirst = label !== '' && columns.findIndex((other) => other.label === label) === at;
    return { name: isFirst ? label : `${label} (${field})`.trim(), type };
  });
  return [{ name, description: title, columns: [...grouping, ...own], pages: [cells] }];
}
