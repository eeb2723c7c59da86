export * from './render.ts';
export type { Content, ContentTable, CustomTableLayout, TableCell } from 'pdfmake/interfaces.js';
