export * from './ConfirmButton.tsx';
export * from './ExportMenu.tsx';
export * from './Facts.tsx';
export * from './Loaded.tsx';
export * from './Page.tsx';
