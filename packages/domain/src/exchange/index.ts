// What other programs' rows mean in these books. Reading the files is the job of `formats`.

export * from './bmd-codes.ts';
export * from './datev-accounts.ts';
export * from './datev-keys.ts';
export * from './drafts.ts';
export * from './missing-years.ts';
export * from './new-account.ts';
export * from './outgoing/index.ts';
export type { CostShare, PostingRow } from './row-entry.ts';
export * from './row-ranges.ts';
export * from './invoices/index.ts';
