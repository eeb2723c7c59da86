export type { Transmission } from './envelope.ts';
export * from './municipal-tax.ts';
export * from './sales-list.ts';
export * from './u30.ts';
