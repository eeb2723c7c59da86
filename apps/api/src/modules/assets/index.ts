import type { Module } from '#platform/module';

export const assets: Module = { routes: [] };
