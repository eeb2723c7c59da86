export * from './client.ts';
export * from './installation.ts';
export * from './sample.ts';
export * from './requests.ts';
