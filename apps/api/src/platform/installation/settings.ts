import path from 'node:path';
import envPaths from 'env-paths';
import { StartFailure } from './start-failure.ts';

export interface Settings {
  readonly host: string;
  readonly port: number;
  readonly dataFolder: string;
  readonly databaseUrl: string | undefined;
  readonly backupFolder: string;
  /** Under which users reach Kontor, where that is a name. */
  readonly publicUrl: URL | undefined;
  /** The addresses whose `X-Forwarded-For` is believed. */
  readonly proxy: string | undefined;
  /** Requests a minute from one network address. */
  readonly rateLimit: number;
}

export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const dataFolder = path.resolve(
    environment.KONTOR_DATA || envPaths('kontor', { suffix: '' }).data,
  );
  function wholeNumber(name: string, usual: number, most: number): number {
    const text = environment[name] || String(usual);
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw new StartFailure(`${name} must be a number up to ${most}, not "${text}".`);
  }
  return {
    host: environment.HOST || '127.0.0.1',
    port: wholeNumber('PORT', 3000, 65_535),
    dataFolder,
    databaseUrl: environment.DATABASE_URL || undefined,
    backupFolder: path.resolve(environment.KONTOR_BACKUPS || path.join(dataFolder, 'backups')),
    publicUrl: publicUrlOf(environment.KONTOR_URL),
    proxy: environment.KONTOR_PROXY || undefined,
    rateLimit: wholeNumber('KONTOR_RATE_LIMIT', 30_000, 10_000_000),
  };
}

function publicUrlOf(text: string | undefined): URL | undefined {
  if (!text) return undefined;
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new StartFailure(`KONTOR_URL must look like https://kontor.example.com, not "${text}".`);
}

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || /^127(\.\d+){3}$/.test(host);
}

/** Kontor sends mail only where both are given. */
export function readMailSettings(
  environment: NodeJS.ProcessEnv,
): { url: string; from: string } | undefined {
  const { KONTOR_SMTP_URL: url, KONTOR_MAIL_FROM: from } = environment;
  return url && from ? { url, from } : undefined;
}
