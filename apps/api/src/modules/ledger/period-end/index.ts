import type { Module } from '#platform/module';

export const periodEnd: Module = { routes: [] };
