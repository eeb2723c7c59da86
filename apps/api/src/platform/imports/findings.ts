import { ROWS_LISTED, type Finding } from '@kontor/contracts/exchange';
import { attempt, KontorError } from '@kontor/domain/errors';
import type { Language } from '@kontor/domain/wording';

export type Placed = Pick<KontorError, 'path' | 'code' | 'wording'>;

/** Zero for the file as a whole. */
export function lineOf({ path: [line] }: Placed): number {
  return typeof line === 'number' ? line : 0;
}

export function linesOf(errors: readonly Placed[]): Set<number> {
  return new Set(errors.map(lineOf));
}

export function firstInFile<Found extends Placed>(errors: readonly Found[]): Found[] {
  return errors.toSorted((first, second) => lineOf(first) - lineOf(second)).slice(0, ROWS_LISTED);
}

export function toFindings(errors: readonly Placed[], language: Language): Finding[] {
  return firstInFile(errors).map((error) => ({
    row: lineOf(error) || null,
    column: error.path[1]?.toString() ?? null,
    code: error.code,
    detail: error.wording[language],
  }));
}

/** Converts each row. One that is refused becomes a fault on its line and does not stop the rest. */
export function convertRows<Row extends { readonly line: number }, Result>(
  rows: readonly Row[],
  convert: (row: Row, index: number) => Result,
): { rows: Result[]; faults: KontorError[] } {
  const converted: Result[] = [];
  const faults: KontorError[] = [];
  for (const [index, row] of rows.entries()) {
    const result = attempt(() => convert(row, index));
    if (!(result instanceof KontorError)) converted.push(result);
    else if (result.details.length === 0) faults.push(result.at(row.line));
    else faults.push(...result.at(row.line).details);
  }
  return { rows: converted, faults };
}
