import type { Feature } from '#ui/feature';

export const payroll: Feature = { screens: [] };
