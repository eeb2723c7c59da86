export * from './blanks.ts';
export * from './enter-key.ts';
export * from './Form.tsx';
export * from './FormDialog.tsx';
export * from './FormDrawer.tsx';
export * from './layout.tsx';
export * from './use-api-form.ts';
