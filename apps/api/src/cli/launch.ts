#!/usr/bin/env node
// The installed command. It runs on Node 20, and hands over to Node 24 with Kontor's memory settings.

import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const NEEDED = 24;
/** Left to itself, V8 keeps 128 MB for short-lived objects and lets garbage grow to four times the live data. */
const HEAP = ['--max-semi-space-size=8', '--heap-growing-percent=25'];
/** Makes glibc hand freed memory back. Other systems ignore it. */
const env = { MALLOC_ARENA_MAX: '2', MALLOC_TRIM_THRESHOLD_: '4000000', ...process.env };

const node = parseInt(process.versions.node) >= NEEDED ? process.execPath : packagedNode();
const kontor = fileURLToPath(new URL('kontor.js', import.meta.url));
const args = [...HEAP, kontor, ...process.argv.slice(2)];

// Where the system can, Kontor takes this process over, and the rest is never reached.
if (process.platform !== 'win32') process.execve?.(node, [node, ...args], env);

const child = spawn(node, args, { stdio: 'inherit', env });
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => child.kill(signal));
}
child.on('exit', (code) => process.exit(code ?? 1));

function packagedNode(): string {
  const require = createRequire(import.meta.url);
  const manifest = require.resolve('node/package.json');
  return path.resolve(manifest, '..', require(manifest).bin.node);
}
