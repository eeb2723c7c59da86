export * from './proposal.ts';
export * from './runs.ts';
