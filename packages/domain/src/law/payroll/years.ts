import { dateFrom } from '../../calendar/index.ts';
import type { LawRow } from '../index.ts';

const FIRST_PROVISIONAL_YEAR = 2027;
const LAST_KNOWN_YEAR = 2027;

/**
 * Rows from the years in which a value changed. The latest value is carried forward to the last
 * known year and no further; from `provisionalFrom` on, every row is provisional.
 */
export function since<Value>(
  changes: Readonly<Record<number, Value>>,
  provisionalFrom = FIRST_PROVISIONAL_YEAR,
): LawRow<Value>[] {
  const rows: LawRow<Value>[] = [];
  const firstYear = Math.min(...Object.keys(changes).map(Number));
  for (let year = firstYear; year <= LAST_KNOWN_YEAR; year++) {
    const value = year in changes ? changes[year] : rows.at(-1)?.value;
    if (value === undefined) continue;
    const provisional = year >= provisionalFrom;
    rows.push({ from: dateFrom(year, 1, 1), to: dateFrom(year, 12, 31), value, provisional });
  }
  return rows;
}
