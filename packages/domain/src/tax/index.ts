export * from './tax-code.ts';
export * from './vat.ts';
