export * from './austria.ts';
export * from './bank.ts';
export * from './country.ts';
export * from './creditor-id.ts';
export * from './vat-id.ts';
