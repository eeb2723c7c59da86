export * from './access.ts';
export * from './backups.ts';
export * from './changes.ts';
export * from './files.ts';
export * from './health.ts';
export * from './jobs.ts';
export * from './reports.ts';
export * from './search.ts';
