import type { Feature } from '#ui/feature';

export const dunning: Feature = { screens: [] };
