import type { Module } from '#platform/module';

export const tax: Module = { routes: [] };
