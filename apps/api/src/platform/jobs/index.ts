export * from './job.ts';
export * from './queue.ts';
export * from './routes.ts';
export * from './runner.ts';
export * from './thread.ts';
export * from './worker.ts';
