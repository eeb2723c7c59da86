// Sums by tax code go into the boxes of a country's form, and the boxes give the amount due.

export * from './compute.ts';
export * from './deadlines.ts';
export * from './form.ts';
export * from './period.ts';
export * from './sales-list.ts';
export * from './settlement.ts';
export * from './tax-sum.ts';
