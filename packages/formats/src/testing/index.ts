// For tests only.

export * from './damage.ts';
export * from './dtd.ts';
export * from './pdf-text.ts';
export * from './refusal.ts';
