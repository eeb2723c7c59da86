export * from './endpoint.ts';
export * from './explanation.ts';
export * from './issues.ts';
export * from './lists.ts';
export * from './master-data.ts';
export * from './problem.ts';
export * from './rights.ts';
export * from './values.ts';
