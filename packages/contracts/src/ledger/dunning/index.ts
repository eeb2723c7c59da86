export * from './blocks.ts';
export * from './letters.ts';
export * from './runs.ts';
export * from './settings.ts';
