export * from './employees.ts';
export * from './outbox.ts';
export * from './yearly.ts';
