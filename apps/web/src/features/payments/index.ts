import type { Feature } from '#ui/feature';

export const payments: Feature = { screens: [] };
