export * from './feature.ts';
export * from './RecordLink.tsx';
