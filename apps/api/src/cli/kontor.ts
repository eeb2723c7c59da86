#!/usr/bin/env node
import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';
import { KontorError } from '@kontor/domain/errors';
import { readSettings, StartFailure, type Settings } from '#platform/installation';
import { backup, newPassword, restore, verify } from './maintenance.ts';
import { start, work } from './start.ts';

const USAGE = `Usage: kontor <command>

  start [--quiet] [--no-jobs]         serve the API and the browser application
  worker                              only work off jobs
  verify [--company <id>]             verify the books
  backup <file> [--company <id>]      back up the installation or one company
  restore <file> [--unverified]       verify a backup, then replace what it holds
  reset-password <e-mail>             print a new password; ends sign-ins, tokens and second factor

Settings, from the environment:
  PORT, HOST     where to serve (3000, 127.0.0.1)
  KONTOR_DATA    where the embedded PostgreSQL keeps its files
  DATABASE_URL   an existing PostgreSQL, 15 or later, in its place`;

const OPTIONS = {
  quiet: { type: 'boolean' },
  'no-jobs': { type: 'boolean' },
  company: { type: 'string' },
  unverified: { type: 'boolean' },
} as const satisfies ParseArgsOptionsConfig;

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

interface Command {
  readonly flags: readonly string[];
  readonly takesArgument?: true;
  /** False makes the exit code 1. */
  run(settings: Settings, flags: Flags, argument: string): Promise<boolean | void>;
}

const COMMANDS: Readonly<Record<string, Command>> = {
  start: {
    flags: ['quiet', 'no-jobs'],
    run: (settings, flags) =>
      start(settings, { quiet: flags.quiet ?? false, runsJobs: !flags['no-jobs'] }),
  },
  worker: { flags: [], run: work },
  verify: { flags: ['company'], run: (settings, { company }) => verify(settings, company) },
  backup: {
    flags: ['company'],
    takesArgument: true,
    run: (settings, { company }, file) => backup(settings, file, company),
  },
  restore: {
    flags: ['unverified'],
    takesArgument: true,
    run: (settings, { unverified = false }, file) => restore(settings, file, unverified),
  },
  'reset-password': {
    flags: [],
    takesArgument: true,
    run: (settings, _flags, email) => newPassword(settings, email),
  },
};

const [name = '', ...args] = process.argv.slice(2);
const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
const given = command && parse(command);
if (!given) {
  console.error(USAGE);
  process.exit(name === '--help' ? 0 : 2);
}

try {
  const succeeded = await command.run(readSettings(process.env), given.flags, given.argument);
  process.exit(succeeded === false ? 1 : 0);
} catch (error) {
  const isWorded = error instanceof StartFailure || error instanceof KontorError;
  const action =
    name === 'worker' ? 'start' : name.replace('backup', 'back up').replace('-', ' the ');
  console.error(isWorded ? `Kontor cannot ${action}: ${error.message}` : error);
  process.exit(1);
}

function parse({ flags, takesArgument }: Command): { flags: Flags; argument: string } | undefined {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const fits =
      positionals.length === (takesArgument ? 1 : 0) &&
      Object.keys(values).every((flag) => flags.includes(flag));
    return fits ? { flags: values, argument: positionals[0] ?? '' } : undefined;
  } catch {
    return undefined;
  }
}
