// For tests only: official schemas, other people's files and reference payslips.
// They are not ours to publish, so they live outside the repository.

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const repository = path.resolve(import.meta.dirname, '../../../..');
const folder = path.resolve(repository, process.env.KONTOR_REFERENCE ?? '../shared');

/** Conformance tests are skipped without the reference folder. */
export const hasReference = existsSync(path.join(folder, 'formats'));

export function referencePath(file: string): string {
  return path.join(folder, file);
}

export function readReference(file: string): Buffer {
  return readFileSync(referencePath(file));
}
