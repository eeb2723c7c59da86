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
  /** Passes over recalculations whose pay was taxed as back pay in a later year (§ 77 (5) EStG). */
  readonly asTaxed?: boolean;
}

/** The standing ones, oldest first. */
export async function loadSettledParts<Key extends keyof Result>(
  { db, companyId }: Context,
  { from, to, employeeIds, asTaxed = false }: Selection,
  keys: readonly Key[],
): Promise<SettledPart<Key>[]> {
  const rows = await db.$queryRaw<{ settled: SettledPart<Key> }[]>`
    SELECT jsonb_build_object(
        'employeeId', s."employeeId", 'employmentId', s."employmentId",
        'month', s.month, 'assignment', s.input -> 'assignment'
      ) || (
        SELECT jsonb_object_agg(key, value) FROM jsonb_each(s.result) WHERE key = ANY(${keys}::text[])
      ) AS settled
    FROM "Settlement" latest
    CROSS JOIN LATERAL (
      SELECT * FROM "Settlement" v
      WHERE (v."companyId", v."employeeId", v."employmentId", v.month)
          = (latest."companyId", latest."employeeId", latest."employmentId", latest.month)
        AND v.version <= latest.version AND (NOT ${asTaxed} OR v.input -> 'keptTax' IS NULL)
      ORDER BY v.version DESC LIMIT 1
    ) s
    JOIN "Employment" e
      ON (e."companyId", e."employeeId", e.id) = (s."companyId", s."employeeId", s."employmentId")
    WHERE latest."companyId" = ${companyId}::uuid AND latest.standing
      AND latest."insuredThrough" >= ${from} AND latest.month <= ${to}
      AND (${employeeIds === undefined} OR latest."employeeId" = ANY(${employeeIds ?? []}::uuid[]))
    ORDER BY s.month, e."entryDate", s."employeeId"`;
  return rows.map(({ settled }) => settled);
}
