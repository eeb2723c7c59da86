export * from './columns.ts';
export * from './database.ts';
export * from './failures.ts';
export * from './insert-rows.ts';
export * from './locks.ts';
export * from './pages.ts';
export * from './prepared.ts';
