export { toEldaName } from './characters.ts';
export * from './checks.ts';
export * from './countries.ts';
export * from './data-sets.ts';
export {
  carrierOf,
  headerOf,
  recordOf,
  TAX_CARRIER,
  writeDataSet,
  type DataSetCode,
  type Frame,
} from './frame.ts';
export * from './mbgm.ts';
export * from './read.ts';
export type { EldaRecord, Values } from './record.ts';
export * from './revisions.ts';
export * from './view.ts';
