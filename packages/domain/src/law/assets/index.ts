export * from './austria.ts';
export * from './germany.ts';
export * from './own-values.ts';
