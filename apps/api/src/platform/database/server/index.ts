export * from './embedded.ts';
export * from './migrate.ts';
export * from './ports.ts';
