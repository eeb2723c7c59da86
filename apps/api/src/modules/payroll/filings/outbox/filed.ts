// The reports that have gone out. They are only ever added to, or withdrawn.

import { REPORT_KINDS, type ReportState } from '@kontor/contracts/payroll';
import type { Envelope, Report, Values } from '@kontor/formats/elda';
import type { Context } from '#platform/context';
import { readChoice, readDate } from '#platform/database';
import type { Prisma } from '#prisma';
import type { Heading } from '../reports/wanted.ts';

export interface Filed extends Heading {
  readonly id: string;
  readonly reference: string;
  readonly records: readonly Values[];
  readonly standing: Report | null;
  readonly state: Exclude<ReportState, 'held' | 'ready'>;
  readonly test: boolean | null;
  readonly fileId: string | null;
}

/** Test files and live files are kept apart: neither corrects the other. */
export function inMode(test: boolean): Prisma.FiledReportWhereInput {
  return { OR: [{ test }, { test: null }] };
}

/** Oldest first. */
export async function findFiled(
  { db, companyId }: Context,
  where: Prisma.FiledReportWhereInput,
): Promise<Filed[]> {
  const rows = await db.filedReport.findMany({
    where: { ...where, companyId },
    include: { file: { select: { sentOn: true } } },
    orderBy: { id: 'asc' },
  });
  return rows.map(({ file, withdrawn, ...row }) => {
    const standing = asWritten<Report>(row.standing);
    return {
      ...row,
      kind: readChoice(REPORT_KINDS, row.kind),
      dueOn: readDate(row.dueOn),
      envelope: asWritten<Envelope>(row.envelope),
      records: asWritten<Values[]>(row.records),
      standing: standing.length > 0 ? standing : null,
      state: withdrawn ? 'withdrawn' : stateIn(file),
    };
  });
}

/** By subject: the report that the authority holds. */
export function latestOf(filed: readonly Filed[]): Map<string, Filed> {
  return new Map(
    filed.filter(({ state }) => state !== 'withdrawn').map((each) => [each.subject, each]),
  );
}

function stateIn(file: { sentOn: Date | null } | null): Filed['state'] {
  if (!file) return 'elsewhere';
  return file.sentOn ? 'sent' : 'written';
}

/** Only the outbox writes these columns, and PostgreSQL refuses to change them. */
function asWritten<Shape>(json: unknown): Shape {
  return json as Shape;
}
