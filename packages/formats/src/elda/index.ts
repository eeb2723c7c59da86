export { toEldaName } from './records/characters.ts';
export * from './records/checks.ts';
export * from './insured/countries.ts';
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
export * from './mbgm/mbgm.ts';
export * from './l16/tax-check.ts';
export * from './read.ts';
export type { EldaRecord, Values } from './records/record.ts';
export * from './revisions.ts';
export * from './records/view.ts';
