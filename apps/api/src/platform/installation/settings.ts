import path from 'node:path';
import envPaths from 'env-paths';
import { StartFailure } from './start-failure.ts';

export interface Settings {
  readonly host: string;
  readonly port: number;
  readonly dataFolder: string;
  readonly databaseUrl: string | undefined;
}

export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const port = environment.PORT || '3000';
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) {
    throw new StartFailure(`PORT must be a number up to 65535, not "${port}".`);
  }
  return {
    host: environment.HOST || '127.0.0.1',
    port: Number(port),
    dataFolder: path.resolve(environment.KONTOR_DATA || envPaths('kontor', { suffix: '' }).data),
    databaseUrl: environment.DATABASE_URL || undefined,
  };
}

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || /^127(\.\d+){3}$/.test(host);
}
