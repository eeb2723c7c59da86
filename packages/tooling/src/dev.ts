// `npm run dev`: the server restarts and the page reloads whenever a source file changes.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { startEmbeddedServer, tryPort } from '@kontor/api/database';
import { createServer } from 'vite';
import { REPOSITORY } from './repository.ts';

const HOST = '127.0.0.1';

process.chdir(REPOSITORY);
// Work in progress stays away from real books, and PostgreSQL outlives the restarts.
const dataFolder = path.resolve(process.env.KONTOR_DATA ?? '.data');
const database = process.env.DATABASE_URL ? undefined : await startEmbeddedServer(dataFolder);
const apiPort = await tryPort(HOST, 0);

const api = spawn(
  process.execPath,
  ['--watch', '--watch-preserve-output', 'apps/api/src/cli/kontor.ts', 'start', '--quiet'],
  {
    env: { DATABASE_URL: database?.url, ...process.env, HOST, PORT: String(apiPort) },
    stdio: 'inherit',
  },
);
const apiEnded = once(api, 'exit');

const web = await createServer({
  root: 'apps/web',
  server: {
    host: HOST,
    port: Number(process.env.PORT ?? 3000),
    proxy: { '/api': { target: `http://${HOST}:${apiPort}` } },
  },
});
await web.listen();
web.printUrls();

process.removeAllListeners('SIGTERM');
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => api.kill());
await apiEnded;
await web.close();
await database?.stop();
