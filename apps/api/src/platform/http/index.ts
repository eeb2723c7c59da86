export * from './credentials.ts';
export * from './download.ts';
export * from './permission.ts';
export * from './route.ts';
export * from './server.ts';
