export * from './client.ts';
export * from './installation.ts';
export * from './sample.ts';
export * from './requests.ts';
export * from './api-surface.ts';
export * from './releases.ts';
