// The commands that do one thing and end. They work while Kontor is running.

import fs from 'node:fs';
import path from 'node:path';
import { verifyBooks } from '#modules/overview';
import { resetPassword } from '#platform/access';
import { restoreBackup, writeBackupFile } from '#platform/backups';
import { inEachCompany } from '#platform/context';
import { openDatabase, transact, type Database } from '#platform/database';
import { StartFailure, type Settings } from '#platform/installation';
import { withDatabase } from './database.ts';

export function verify(settings: Settings, company: string | undefined): Promise<boolean> {
  return withClient(settings, async (database) => {
    const only = company && (await companyIdOf(database, company));
    const verdicts = await inEachCompany(database, 'en', async (context, name) => {
      if (only && context.companyId !== only) return true;
      const { ok, problems, warnings, head } = await verifyBooks(context);
      console.log(`${name} (${context.companyId}): ${ok ? 'in order' : 'AT FAULT'}`);
      if (head) console.log(`  Head of the chain: ${head.journalNumber} ${head.hash}`);
      for (const { detail } of problems) console.log(`  Problem: ${detail}`);
      for (const { detail } of warnings) console.log(`  Warning: ${detail}`);
      return ok;
    });
    if (verdicts.length === 0) console.log('There is no company yet.');
    return verdicts.every(Boolean);
  });
}

export function backup(
  settings: Settings,
  file: string,
  company: string | undefined,
): Promise<void> {
  if (fs.existsSync(file)) throw new StartFailure(`${file} exists already.`);
  if (!fs.existsSync(path.dirname(file)))
    throw new StartFailure(`there is no folder ${path.dirname(file)}.`);
  return withClient(settings, async (database, url) => {
    await writeBackupFile(url, file, company && (await companyIdOf(database, company)));
    console.log(`Wrote ${file}`);
  });
}

export function restore(settings: Settings, file: string, unverified: boolean): Promise<void> {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new StartFailure(`there is no file ${file}.`);
  return withDatabase(settings, async (databaseUrl) => {
    const folder = settings.backupFolder;
    const site = {
      databaseUrl,
      folder,
      verify: unverified ? async () => ({ problems: [] }) : verifyBooks,
    };
    const { createdAt, companies, safetyCopy } = await restoreBackup(
      site,
      fs.createReadStream(file),
      'en',
    );
    console.log(
      `Restored the state of ${createdAt}: ${companies.map(({ name }) => name).join(', ')}`,
    );
    if (safetyCopy) console.log(`What it replaced is in ${path.join(folder, safetyCopy)}`);
  });
}

export function newPassword(settings: Settings, email: string): Promise<void> {
  return withClient(settings, async (database) => {
    const password = await transact(database, {}, (db) => resetPassword(db, email));
    if (!password) throw new StartFailure(`there is no user ${email}.`);
    console.log(`New password: ${password}`);
  });
}

function withClient<Result>(
  settings: Settings,
  work: (database: Database, url: string) => Promise<Result>,
): Promise<Result> {
  return withDatabase(settings, async (url) => {
    const database = await openDatabase(url);
    return work(database, url).finally(() => database.$disconnect());
  });
}

async function companyIdOf(database: Database, idOrName: string): Promise<string> {
  const companies = await database.company.findMany();
  const [company, another] = companies.filter(({ id, name }) => [id, name].includes(idOrName));
  if (company && !another) return company.id;
  const known = companies.map(({ id, name }) => `${id} (${name})`).join(', ');
  throw new StartFailure(`"${idOrName}" is not one company. These are here: ${known || 'none'}.`);
}
