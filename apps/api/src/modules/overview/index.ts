import type { Module } from '#platform/module';

export const overview: Module = { routes: [] };
