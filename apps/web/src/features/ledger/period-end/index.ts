import type { Feature } from '#ui/feature';

export const periodEnd: Feature = { screens: [] };
