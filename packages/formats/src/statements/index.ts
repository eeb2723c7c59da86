export * from './read.ts';
export * from './payment-status.ts';
export * from './table.ts';
