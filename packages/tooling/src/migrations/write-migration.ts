// `npm run migration -- <name>` writes what the Prisma schema has beyond the migrations.

import fs from 'node:fs';
import path from 'node:path';
import { REPOSITORY } from '../repository.ts';
import { findDrift } from './drift.ts';

const name = process.argv[2] ?? '';
if (!/^[a-z_]+$/.test(name)) {
  console.error('Usage: npm run migration -- <name_in_lower_case>');
  process.exit(2);
}

const sql = await findDrift();
if (sql === '') {
  console.log('The migrations already match the schema.');
} else {
  const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const file = path.join('prisma', 'migrations', `${stamp}_${name}`, 'migration.sql');
  fs.mkdirSync(path.join(REPOSITORY, path.dirname(file)));
  fs.writeFileSync(path.join(REPOSITORY, file), sql);
  console.log(`Wrote ${file}. Add checks, policies and triggers to it by hand.`);
}
