// An entry is what a person types. `buildVoucher` turns it into a draft with all its lines,
// and the server hands drafts to the ledger. Everything here is a value.

export * from './account.ts';
export * from './assignment.ts';
export * from './books.ts';
export * from './currency.ts';
export type * from './entry/entry.ts';
export { completingNet, splitRemainder } from './entry/split.ts';
export * from './entry/build-voucher.ts';
export * from './chain.ts';
export * from './line.ts';
export * from './open-items/open-item.ts';
export * from './open-items/propose-clearing.ts';
export * from './voucher.ts';
export * from './voucher-type.ts';
export * from './open-items/pair-up.ts';
export * from './entry/recurrence.ts';
export * from './entry/numbering.ts';
export * from './entry/opening-tax.ts';
