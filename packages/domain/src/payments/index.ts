export * from './payables.ts';
export * from './remittance.ts';
export * from './target-days.ts';
