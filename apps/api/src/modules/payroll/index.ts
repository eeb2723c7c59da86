import type { Module } from '#platform/module';

export const payroll: Module = { routes: [] };
