import type { Module } from '#platform/module';

export const exchange: Module = { routes: [] };
