export * from './write/csv.ts';
export type { Cell, CellType, TableColumn, TableDocument, TableRow } from './write/document.ts';
export * from './write/pdf.ts';
export * from './write/xlsx.ts';
