export * from './parameter.ts';
export * from './cells.ts';
