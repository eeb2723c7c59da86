import type { Feature } from '#ui/feature';

export const assets: Feature = { screens: [] };
