// A file is recognised, read and planned. The preview shows the plan; the job carries it out.

export { convertRows, linesOf } from './findings.ts';
export * from './importer.ts';
export * from './job.ts';
export { importSubject } from './records.ts';
export * from './routes.ts';
export * from './sample.ts';
export * from './table-importer.ts';
