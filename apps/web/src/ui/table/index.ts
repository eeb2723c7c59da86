export * from './columns.ts';
export * from './DataTable.tsx';
