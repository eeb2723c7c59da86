export * from './assets.ts';
export * from './group-defaults.ts';
export * from './labels.ts';
export * from './law.ts';
export * from './movements.ts';
export * from './plans.ts';
export * from './runs.ts';
export * from './settings.ts';
