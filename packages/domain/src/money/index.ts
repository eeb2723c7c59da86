export * from './decimal.ts';
export * from './format.ts';
export * from './money.ts';
export * from './typed-amount.ts';
