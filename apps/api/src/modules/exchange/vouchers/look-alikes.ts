import type { Month } from '@kontor/domain/calendar';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { formatRanges, rangesOf, type RowDraft } from '@kontor/domain/exchange';
import type { Context } from '#platform/context';

const RANGES_NAMED = 30;

const lookAlikes = defineError('import-rows-look-booked', (p: { rows: string }) => ({
  de: `Belege mit gleichem Datum, Konto, Betrag und gleicher Nummer sind schon gebucht. Lassen Sie aus, was doppelt wäre: Zeile ${p.rows}.`,
  en: `Vouchers of the same date, account, amount and number are booked already. Leave out what would be double: row ${p.rows}.`,
}));

export interface LookAlikes {
  see(drafted: RowDraft): void;
  warnings(): KontorError[];
}

/** A file that was mended or extended is a new one, yet most of its rows may be booked. */
export async function watchLookAlikes(
  { db, companyId }: Context,
  { from, to }: { from: Month; to: Month },
): Promise<LookAlikes> {
  const booked = await db.$queryRaw<{ key: string }[]>`
    SELECT concat_ws(' ', to_char(date, 'YYYY-MM-DD'), account, amount, number) AS key
    FROM "Voucher"
    WHERE "companyId" = ${companyId}::uuid
      AND to_char("postingDate", 'YYYY-MM') BETWEEN ${from} AND ${to}`;
  const keys = new Set(booked.map(({ key }) => key));
  const found: number[] = [];

  return {
    see({ line, draft: { date, lines, amount, number } }) {
      if (keys.size === 0) return;
      if (keys.has([date, lines[0]?.account, amount.toString(), number].join(' ')))
        found.push(line);
    },
    warnings() {
      if (found.length === 0) return [];
      const ranges = rangesOf(found);
      const more = ranges.length > RANGES_NAMED ? ' …' : '';
      return [lookAlikes({ rows: formatRanges(ranges.slice(0, RANGES_NAMED)) + more })];
    },
  };
}
