export * from './austria.ts';
export * from './germany.ts';
