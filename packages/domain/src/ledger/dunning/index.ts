export * from './interest.ts';
export * from './reminder.ts';
