export * from './assets.ts';
export * from './labels.ts';
export * from './plans.ts';
export * from './runs.ts';
