export * from './accounts.ts';
export * from './banks.ts';
export * from './companies.ts';
export * from './dimensions.ts';
export * from './labels.ts';
export * from './partners.ts';
export * from './tax-codes.ts';
export * from './voucher-types.ts';
