export * from './columns.ts';
export * as parameter from './parameters.ts';
export * from './report.ts';
export * from './routes.ts';
export { resolveArguments, runReport } from './run.ts';
