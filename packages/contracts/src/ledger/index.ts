export * from './batches.ts';
export * from './open-items.ts';
export * from './periods.ts';
export * from './vouchers.ts';
