export * from './render.ts';
export type {
  Column,
  Content,
  ContentTable,
  CustomTableLayout,
  Style,
  TableCell,
  TDocumentDefinitions,
} from 'pdfmake/interfaces.js';
