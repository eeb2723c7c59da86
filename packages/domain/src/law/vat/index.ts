export * from './rates.ts';
export * from './entertainment.ts';
