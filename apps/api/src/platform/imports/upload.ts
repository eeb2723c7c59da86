import { KontorError } from '@kontor/domain/errors';
import { openTable, type TableFile } from '@kontor/formats/tables';

export interface Upload {
  readonly bytes: Uint8Array;
  /** The file as a table, or why it is none. It is opened once for all importers. */
  table(): Promise<TableFile | KontorError>;
}

export function uploadOf(bytes: Uint8Array): Upload {
  let table: Promise<TableFile | KontorError> | undefined;
  return { bytes, table: () => (table ??= openTable(bytes).catch(refusalOnly)) };
}

function refusalOnly(error: unknown): KontorError {
  if (error instanceof KontorError) return error;
  throw error;
}
