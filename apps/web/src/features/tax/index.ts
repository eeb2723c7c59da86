import type { Feature } from '#ui/feature';

export const tax: Feature = { screens: [] };
