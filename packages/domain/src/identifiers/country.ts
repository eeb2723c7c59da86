/** The countries whose books Kontor keeps. */
export const COUNTRIES = ['AT', 'DE'] as const;
export type Country = (typeof COUNTRIES)[number];
