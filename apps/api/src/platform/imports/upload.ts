import { KontorError } from '@kontor/domain/errors';
import { openTable, type ColumnMapping, type TableFile } from '@kontor/formats/tables';

export interface Upload {
  readonly bytes: Uint8Array;
  /** The file as a table, or why it is none. It is opened once for all importers. */
  table(): Promise<TableFile | KontorError>;
  /** The user's own ways to read a table: the one just given, then the remembered ones. */
  readonly mappings: readonly FormatMapping[];
}

export interface FormatMapping {
  readonly format: string;
  readonly columns: ColumnMapping;
  /** A remembered one holds only for files that look the same. */
  readonly isRemembered: boolean;
}

export function uploadOf(bytes: Uint8Array, mappings: readonly FormatMapping[] = []): Upload {
  let table: Promise<TableFile | KontorError> | undefined;
  return { bytes, mappings, table: () => (table ??= openTable(bytes).catch(refusalOnly)) };
}

function refusalOnly(error: unknown): KontorError {
  if (error instanceof KontorError) return error;
  throw error;
}
