// The lines below the header: captions, then rows. A damaged row does not stop the others.

import { attempt, KontorError } from '@kontor/domain/errors';
import {
  excerpt,
  FILE_LIMITS,
  overflowTest,
  quotesBroken,
  rowTooWide,
  tooManyErrors,
  type DelimitedRecord,
} from '../text/index.ts';
import { columnMoved, rowCutOff, secondHeader } from './errors.ts';
import { Fields } from './fields.ts';
import type { Layout } from './layout.ts';

export interface Body<Row> {
  readonly columnCount: number;
  /** The rows without an error. */
  readonly rows: readonly Row[];
  /** One for each damaged row, at the path `[line]`. */
  readonly errors: readonly KontorError[];
}

export interface BodyText {
  /** Can be called again; each call starts at the line below the header. */
  readonly records: () => IteratorObject<DelimitedRecord>;
  /** The number of the last line, if no line end follows it. */
  readonly unfinishedLine: number | undefined;
}

const ROWS_SAMPLED = 20;

export function readBody<Row>(text: BodyText, layout: Layout<Row>): Body<Row> {
  const sample = Array.from(text.records().take(ROWS_SAMPLED), ({ fields }) => fields);
  const first = sample[0] ?? [];
  // Every row starts with a number. Without captions, the first row must not be taken for them.
  const hasCaptions = /^\D+$/.test(first[0] ?? '');
  if (hasCaptions) checkCaptions(first, layout);
  const widths = sample.slice(1).flatMap((fields) => (fields ? [fields.length] : []));
  const overflows = hasCaptions ? overflowTest(first.length, widths) : () => false;

  const rows: Row[] = [];
  const errors: KontorError[] = [];
  let widthAbove = first.length;
  for (const { line, fields } of text.records().drop(hasCaptions ? 1 : 0)) {
    if (/^(EXTF|DTVF)$/i.test(fields?.[0] ?? '')) throw secondHeader({ line });
    const row = attempt(() => {
      if (!fields) throw quotesBroken();
      if (overflows(fields)) throw rowTooWide();
      if (line === text.unfinishedLine && fields.length < widthAbove) throw rowCutOff();
      widthAbove = fields.length;
      return layout.readRow(new Fields(fields), line);
    });
    if (row instanceof KontorError) errors.push(row.at(line));
    else rows.push(row);
    if (errors.length > FILE_LIMITS.errors) throw tooManyErrors().because(errors.slice(0, 100));
  }
  return { columnCount: first.length, rows, errors };
}

function checkCaptions(captions: readonly string[], { landmarks }: Layout<unknown>): void {
  for (const [key, pattern] of Object.entries(landmarks)) {
    const position = Number(key);
    const column = captions.find((caption) => pattern.test(caption));
    if (column && !pattern.test(captions[position - 1] ?? '')) {
      throw columnMoved({ column: excerpt(column), position });
    }
  }
}
