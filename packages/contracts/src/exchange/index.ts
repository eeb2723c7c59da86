export * from './exports.ts';
export * from './imports.ts';
export * from './inspections.ts';
export * from './invoices.ts';
export * from './options.ts';
export * from './preview.ts';
