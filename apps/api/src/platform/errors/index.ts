export * from './general.ts';
export * from './problem.ts';
