export * from './decode.ts';
export * from './delimited.ts';
export * from './encode.ts';
export * from './field.ts';
export * from './limits.ts';
