export * from './calculator.ts';
export * from './employees.ts';
export * from './labels.ts';
export * from './months.ts';
export * from './settings.ts';
export * from './settlements.ts';
export * from './wage-types.ts';
