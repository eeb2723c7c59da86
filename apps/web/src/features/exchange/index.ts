import type { Feature } from '#ui/feature';

export const exchange: Feature = { screens: [] };
