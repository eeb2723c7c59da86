#!/usr/bin/env node
import { readSettings, StartFailure } from '#platform/installation';
import { start } from './start.ts';

const USAGE = `Usage: kontor start [--quiet]

Settings, from the environment:
  PORT, HOST     where to serve (3000, 127.0.0.1)
  KONTOR_DATA    where the embedded PostgreSQL keeps its files
  DATABASE_URL   an existing PostgreSQL, 15 or later, in its place`;

const [command, ...flags] = process.argv.slice(2);

if (command !== 'start' || flags.some((flag) => flag !== '--quiet')) {
  console.error(USAGE);
  process.exit(command === '--help' ? 0 : 2);
}

try {
  await start(readSettings(process.env), { quiet: flags.includes('--quiet') });
  process.exit(0);
} catch (error) {
  console.error(error instanceof StartFailure ? `Kontor cannot start: ${error.message}` : error);
  process.exit(1);
}
