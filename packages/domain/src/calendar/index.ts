export * from './dates.ts';
export * from './fiscal-year.ts';
export * from './format.ts';
export * from './typed-date.ts';
