export * from './History.tsx';
