import type { Module } from '#platform/module';

export const banking: Module = { routes: [] };
