import type { StoredFile } from '@kontor/contracts/platform';
import type { Month } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { toStoredFile } from '#platform/files';

/** Oldest first. */
export async function filesOf(
  { db, companyId, language, rights }: Context,
  which: { month: Month; kind: 'salaries' },
): Promise<StoredFile[]> {
  const rows = await db.payrollFile.findMany({
    where: { ...which, companyId, file: { right: { in: [...rights] } } },
    include: { file: { omit: { content: true } } },
    orderBy: { id: 'asc' },
  });
  return rows.map(({ file }) => toStoredFile(file, language));
}
