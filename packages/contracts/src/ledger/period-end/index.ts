export * from './positions.ts';
export * from './rebooking.ts';
export * from './year.ts';
