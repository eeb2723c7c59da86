import type { Feature } from '#ui/feature';

export const banking: Feature = { screens: [] };
