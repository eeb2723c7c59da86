// Builds the Prisma client, the server and the SPA into dist/, unless nothing has changed.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { REPOSITORY } from './repository.ts';

const SOURCES = [
  'apps/*/{src/**/*.*,*.*}',
  'packages/*/src/**/*.*',
  'prisma/schema/*',
  'pnpm-lock.yaml',
];
const STAMP = 'dist/sources.sha256';
const PRISMA_CLIENT = 'apps/api/src/platform/database/generated';

process.chdir(REPOSITORY);
const fingerprint = fingerprintOfSources();
const isCurrent = fs.existsSync(STAMP) && fs.readFileSync(STAMP, 'utf8') === fingerprint;
if (!isCurrent || !fs.existsSync(PRISMA_CLIENT)) {
  console.log('Building Kontor …');
  generatePrismaClient();
  await bundle();
  fs.writeFileSync(STAMP, fingerprint);
}

function fingerprintOfSources(): string {
  const hash = createHash('sha256');
  for (const file of fs.globSync(SOURCES).sort()) {
    const isGenerated = path.normalize(file).startsWith(path.normalize(PRISMA_CLIENT));
    if (!isGenerated && !file.endsWith('.test.ts')) hash.update(file).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

function generatePrismaClient(): void {
  const prisma = createRequire(path.join(REPOSITORY, 'package.json')).resolve(
    'prisma/build/index.js',
  );
  execFileSync(process.execPath, [prisma, 'generate', '--no-hints'], {
    env: { ...process.env, CHECKPOINT_DISABLE: '1' },
    stdio: 'pipe',
  });
}

async function bundle(): Promise<void> {
  const { build } = await import('vite');
  await build({ root: 'apps/web', logLevel: 'warn' });
  compressStaticFiles();
  // Only our own packages are bundled. All others are dependencies of the root package.
  await build({
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: [/^@kontor\//] },
    build: {
      ssr: true,
      rolldownOptions: {
        input: ['kontor', 'launch', 'job-thread'].map((name) => `apps/api/src/cli/${name}.ts`),
        // Then the job thread loads no web server.
        treeshake: { moduleSideEffects: false },
      },
      outDir: 'dist/server',
      target: 'node24',
      sourcemap: true,
    },
  });
}

/** The server hands these out to browsers that accept them. */
function compressStaticFiles(): void {
  for (const file of fs.globSync('dist/web/static/*.{js,css}')) {
    fs.writeFileSync(`${file}.gz`, gzipSync(fs.readFileSync(file), { level: 9 }));
  }
}
