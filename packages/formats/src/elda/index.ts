export { toEldaName } from './characters.ts';
export { carrierOf, type Frame, type Vendor } from './frame.ts';
export * from './mbgm.ts';
export * from './read.ts';
export { writeRecords, type EldaRecord, type Field, type Layout } from './record.ts';
