export * from './rates.ts';
export * from './entertainment.ts';
export * from './deadlines.ts';
