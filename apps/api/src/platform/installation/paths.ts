import { existsSync } from 'node:fs';
import path from 'node:path';

/** The same folder whether this file runs as source or inside the built server. */
function findPackageRoot(folder: string): string {
  if (existsSync(path.join(folder, 'prisma', 'migrations'))) return folder;
  const parent = path.dirname(folder);
  if (parent === folder) throw new Error('The folder prisma/migrations is missing');
  return findPackageRoot(parent);
}

export const PACKAGE_ROOT = findPackageRoot(import.meta.dirname);
export const MIGRATIONS_FOLDER = path.join(PACKAGE_ROOT, 'prisma', 'migrations');
export const WEB_FOLDER = path.join(PACKAGE_ROOT, 'dist', 'web');
