// An entry is what a person types. `buildVoucher` turns it into a draft with all its lines,
// and the server hands drafts to the ledger. Everything here is a value.

export * from './account.ts';
export * from './assignment.ts';
export * from './books.ts';
export * from './currency.ts';
export type * from './entry.ts';
export { completingNet, splitRemainder } from './split.ts';
export * from './build-voucher.ts';
export * from './chain.ts';
export * from './line.ts';
export * from './open-item.ts';
export * from './propose-clearing.ts';
export * from './voucher.ts';
export * from './voucher-type.ts';
export * from './pair-up.ts';
export * from './recurrence.ts';
export * from './numbering.ts';
