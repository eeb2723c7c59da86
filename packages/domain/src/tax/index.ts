export * from './tax-code.ts';
