#!/usr/bin/env node
// The installed command. It runs on Node 20, and hands over to the Node 24 that the package brings.

import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const NEEDED = 24;
const kontor = new URL('kontor.js', import.meta.url);

if (parseInt(process.versions.node) >= NEEDED) {
  await import(kontor.href);
} else {
  const require = createRequire(import.meta.url);
  const manifest = require.resolve('node/package.json');
  const node = path.resolve(manifest, '..', require(manifest).bin.node);
  const child = spawn(node, [fileURLToPath(kontor), ...process.argv.slice(2)], {
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}
