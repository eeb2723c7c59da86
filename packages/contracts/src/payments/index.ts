export * from './accounts.ts';
export * from './labels.ts';
export * from './proposal.ts';
export * from './runs.ts';
export * from './settings.ts';
export * from './tax-payments.ts';
export * from './templates.ts';
