export * from './definition.ts';
export * from './MasterDataScreen.tsx';
export * from './RecordDrawer.tsx';
export * from './RecordList.tsx';
