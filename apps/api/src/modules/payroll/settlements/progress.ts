import type { EntryProgress } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { readDate } from '#platform/database';
import { isExcluded } from '../employees/records.ts';
import { loadRemittances } from '../payouts/remittances.ts';
import { settledIn, type Worksheet } from '../worksheets/worksheet.ts';

/** How far one employment's month has come. */
export async function progressOf(
  context: Context,
  sheet: Worksheet,
  employmentId: string,
  month: Month,
): Promise<EntryProgress> {
  const { db, companyId } = context;
  const employeeId = sheet.employee.id;
  const files = await db.payrollFile.findMany({
    where: { companyId, month, payouts: { some: { employeeId } } },
  });
  const remitted = await loadRemittances(context, { month, employeeId });
  const remittedOn = (wanted: string): string[] =>
    remitted.filter(({ kind }) => kind === wanted).map(({ paidOn }) => paidOn);
  const latest = (dates: string[]): string | null => dates.sort().at(-1) ?? null;
  return {
    excluded: isExcluded(sheet.employee, month),
    settledAt: settledIn(sheet, employmentId, month)?.settledAt.toISOString() ?? null,
    paidOn: latest([...files.map((file) => readDate(file.executionDate)), ...remittedOn('net')]),
    advancePaidOn: latest(remittedOn('advance')),
    recalculations: await db.settlement.count({
      where: { companyId, employeeId, employmentId, month, recalculatedIn: { not: null } },
    }),
  };
}
