// What holds for a voucher that a person types, beyond `buildVoucher`. Imports and runs bring
// finished facts and are spared these defaults and demands.

export * from './review.ts';
export * from './desk.ts';
export { dimensionUnknown, withAssignments } from './assignments.ts';
export { needsVatIds } from './vat-ids.ts';
export { serviceDateFixed } from './service-date.ts';
