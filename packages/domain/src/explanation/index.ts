export * from './figure.ts';
export * from './step.ts';
