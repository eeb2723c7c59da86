import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from './repository.ts';

const read = (file: string) => fs.readFileSync(path.join(REPOSITORY, file), 'utf8');
const dependenciesOf = (folder: string) => JSON.parse(read(`${folder}/package.json`)).dependencies;

test('the root package depends on exactly what the bundled server leaves out', () => {
  const bundled = ['apps/api', 'packages/domain', 'packages/formats', 'packages/contracts'];
  const needed = bundled
    .flatMap((folder) => Object.entries(dependenciesOf(folder)))
    .filter(([name]) => !name.startsWith('@kontor/'));

  expect(dependenciesOf('.')).toEqual({ ...Object.fromEntries(needed), node: expect.any(String) });
});

test('the lock file names no host, so that it works with any registry', () => {
  expect(read('pnpm-lock.yaml')).not.toMatch(/https?:\/\/|tarball/);
});
