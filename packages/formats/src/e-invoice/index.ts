export * from './read.ts';
export * from './rendition.ts';
