// A filing spans many months, so it reads only the parts of each settlement that it needs.

import type { Month } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import type { Result } from '../settlements/stored.ts';
import type { Assignment } from '../worksheets/employment.ts';

export type SettledPart<Key extends keyof Result> = Pick<Result, Key> & {
  readonly employeeId: string;
  readonly employmentId: string;
  readonly month: Month;
  readonly assignment: Assignment;
};

export interface Selection {
  /** Earlier settlements whose compensation reaches this month are included. */
  readonly from: Month;
  readonly to: Month;
  readonly employeeIds?: readonly string[];
}

/** The standing ones, oldest first. */
export async function loadSettledParts<Key extends keyof Result>(
  { db, companyId }: Context,
  { from, to, employeeIds }: Selection,
  keys: readonly Key[],
): Promise<SettledPart<Key>[]> {
  const rows = await db.$queryRaw<{ settled: SettledPart<Key> }[]>`
    SELECT jsonb_build_object(
        'employeeId', s."employeeId", 'employmentId', s."employmentId",
        'month', s.month, 'assignment', s.input -> 'assignment'
      ) || (
        SELECT jsonb_object_agg(key, value) FROM jsonb_each(s.result) WHERE key = ANY(${keys}::text[])
      ) AS settled
    FROM "Settlement" s
    JOIN "Employment" e
      ON (e."companyId", e."employeeId", e.id) = (s."companyId", s."employeeId", s."employmentId")
    WHERE s."companyId" = ${companyId}::uuid AND s.standing
      AND s."insuredThrough" >= ${from} AND s.month <= ${to}
      AND (${employeeIds === undefined} OR s."employeeId" = ANY(${employeeIds ?? []}::uuid[]))
    ORDER BY s.month, e."entryDate", s."employeeId"`;
  return rows.map(({ settled }) => settled);
}
