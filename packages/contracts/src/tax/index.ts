export * from './filings.ts';
export * from './returns.ts';
export * from './sales-lists.ts';
export * from './settings.ts';
