export type { ColumnSpec, RowValues } from './read/columns.ts';
export { openTable, type TableFile } from './read/file.ts';
export { matchHeader } from './read/header.ts';
export * from './read/mapping.ts';
export * from './read/rows.ts';
export * from './write/csv.ts';
export type { Cell, CellType, TableDocument, TableRow } from './write/document.ts';
export * from './write/pdf.ts';
export * from './write/xlsx.ts';
