import type { Module } from '#platform/module';

export { storeTransferFile } from './files/transfer-file.ts';

export const payments: Module = { routes: [] };
