export * from './austria.ts';
export * from './bank.ts';
export * from './country.ts';
