export * from './invoice.ts';
export * from './proposal.ts';
