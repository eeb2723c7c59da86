import type { Feature } from '#ui/feature';

export const ledger: Feature = { screens: [] };
