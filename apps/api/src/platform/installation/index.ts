export * from './paths.ts';
export * from './settings.ts';
export * from './start-failure.ts';
