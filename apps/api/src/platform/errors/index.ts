export * from './general.ts';
export * from './logged.ts';
export * from './problem.ts';
