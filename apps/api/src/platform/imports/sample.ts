import { ROWS_LISTED, type ImportPreview, type SampleColumn } from '@kontor/contracts/exchange';
import { wording, type Language, type Wording } from '@kontor/domain/wording';
import type { Cell } from '@kontor/formats/tables';

export type Sample = (language: Language) => ImportPreview['sample'];

export interface ShownColumn<Row> extends Partial<Omit<SampleColumn, 'label'>> {
  readonly label: Wording;
  readonly value: (row: Row, language: Language) => Cell | undefined;
}

/** The first rows as the preview shows them, each behind its line. */
export function sampleOf<Row extends { readonly line: number }>(
  rows: readonly Row[],
  shown: readonly ShownColumn<Row>[],
): Sample {
  const columns: ShownColumn<Row>[] = [
    { label: wording('Zeile', 'Row'), type: 'integer', width: 6, value: ({ line }) => line },
    ...shown,
  ];
  return (language) => ({
    columns: columns.map(({ label, type = 'text', width }) => ({
      label: label[language],
      type,
      width,
    })),
    rows: rows
      .toSorted((first, second) => first.line - second.line)
      .slice(0, ROWS_LISTED)
      .map((row) => columns.map(({ value }) => value(row, language) ?? null)),
  });
}
