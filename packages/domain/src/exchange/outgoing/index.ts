export * from './datev-rows.ts';
export * from './postings.ts';
export * from './tax-row.ts';
