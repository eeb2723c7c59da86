export * from './RestoreButton.tsx';
