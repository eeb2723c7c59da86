import type { Link, Right } from '@kontor/contracts/endpoint';
import type { Decisions, FileContents, ImportOptions } from '@kontor/contracts/exchange';
import type { CalendarDate } from '@kontor/domain/calendar';
import type { KontorError } from '@kontor/domain/errors';
import type { Wording } from '@kontor/domain/wording';
import type { ColumnSpec } from '@kontor/formats/tables';
import type { Context } from '#platform/context';
import type { Progress } from '#platform/jobs';
import type { Sample } from './sample.ts';
import type { Upload } from './upload.ts';

/** What `recognise` answers where the file names its own format. */
export const CERTAIN = Infinity;

/** Errors and warnings stand at `[line]` or `[line, column key]`, or at `[]` for the whole file. */
export interface Content {
  readonly rows: readonly { readonly line: number }[];
  /** For the rows that could not be read. */
  readonly errors: readonly KontorError[];
  readonly warnings: readonly KontorError[];
}

export interface Outcome {
  readonly batchId?: string;
  readonly links: readonly { readonly label: Wording; readonly link: Link }[];
}

/** What would happen. A row is imported unless it has a fault or is `unchanged`. */
export interface Plan {
  readonly faults: readonly KontorError[];
  readonly sample: Sample;
  /** These stop the file as a whole. */
  readonly obstacles?: readonly KontorError[];
  readonly warnings?: readonly KontorError[];
  /** How many rows name a record that is there already. */
  readonly unchanged?: number;
  readonly facts?: readonly { readonly label: Wording; readonly value: string }[];
  readonly decisions?: Decisions;
  /** Stores exactly that, in the transaction in which it was planned. */
  run(progress: Progress): Promise<Outcome>;
}

export interface Importer<Read extends Content = Content> {
  /** Public; it never changes. */
  readonly format: string;
  readonly title: Wording;
  readonly right: Right;
  /** Shows the past imports of this format. */
  readonly readRight: Right;
  /** The importer knows its records again, so the same content may come once more. */
  readonly repeatable?: boolean;
  /** The headings of the template. */
  readonly columns?: readonly ColumnSpec[];
  /** Zero for a file of another kind; the highest answer wins. Throws if its own is unreadable. */
  recognise(upload: Upload): Promise<number> | number;
  /** Throws what is wrong with the file as a whole. */
  read(upload: Upload, today: CalendarDate): Promise<Read> | Read;
  inspect(content: Read): FileContents;
  /** Stores nothing. Rows that the user skips have been taken out of `content`. */
  preview(context: Context, content: Read, options: ImportOptions): Promise<Plan>;
}

export function defineImporter<Read extends Content>(importer: Importer<Read>): Importer {
  return importer;
}
