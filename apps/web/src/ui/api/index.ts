export * from './call.ts';
export * from './hooks.ts';
export * from './query-client.ts';
