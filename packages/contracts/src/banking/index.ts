export * from './lines.ts';
export * from './rules.ts';
export * from './statements.ts';
