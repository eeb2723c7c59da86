import type { Module } from '#platform/module';

export const dunning: Module = { routes: [] };
