import type { Module } from '#platform/module';

export const payments: Module = { routes: [] };
