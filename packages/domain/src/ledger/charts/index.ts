export * from './chart.ts';
export * from './number-ranges.ts';
export * from './starter-chart.ts';
