// Imputed costs take the place of the posted ones, so that no report counts both.

import { firstDayOf, lastDayOf, type CalendarDate } from '@kontor/domain/calendar';
import { wording, type Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { parameter } from '#platform/reports';
import type { Range } from '../reports/vocabulary.ts';

type Scope = Range & { readonly imputed?: boolean };

interface Replaced {
  readonly account: string;
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

export const WITH_IMPUTED = parameter.flag(
  wording('Mit kalkulatorischer AfA', 'With imputed depreciation'),
  true,
);

/** An account is replaced from the start of a fiscal year up to its last imputed entry in the range. */
export async function findReplaced(
  { db, companyId }: Context,
  { from, to, imputed }: Scope,
): Promise<Replaced[]> {
  if (!imputed) return [];
  return db.$queryRaw<Replaced[]>`
    SELECT replaces AS account, start::text AS "from", max(date)::text AS "to"
    FROM "CostEntry" entry
    JOIN "FiscalYear" year ON year."companyId" = entry."companyId" AND date BETWEEN start AND "end"
    WHERE entry."companyId" = ${companyId}::uuid AND replaces IS NOT NULL
      AND date BETWEEN ${firstDayOf(from)}::date AND ${lastDayOf(to)}::date
    GROUP BY replaces, start
    ORDER BY replaces`;
}

export async function imputedNote(context: Context, scope: Scope): Promise<Wording[]> {
  const replaced = await findReplaced(context, scope);
  const accounts = [...new Set(replaced.map(({ account }) => account))].join(', ');
  const note = wording(
    `Soweit sie gelaufen ist, ersetzt die kalkulatorische AfA die gebuchte auf ${accounts}.`,
    `As far as it has been run, imputed depreciation replaces what is posted on ${accounts}.`,
  );
  return accounts ? [note] : [];
}
