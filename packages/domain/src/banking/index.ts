export * from './known-entries.ts';
export * from './lines.ts';
export * from './matching/match.ts';
export * from './matching/proposal.ts';
export * from './matching/rules.ts';
export * from './statement.ts';
