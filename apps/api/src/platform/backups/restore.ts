import type { Readable } from 'node:stream';
import type { Restored } from '@kontor/contracts/platform';
import { defineError } from '@kontor/domain/errors';
import type { Language } from '@kontor/domain/wording';
import { inEachCompany, type Context } from '#platform/context';
import { openDatabase } from '#platform/database';
import { readMigrations, type Migration } from '#platform/database/server';
import { connect } from './catalogue.ts';
import { backupDamaged, BackupReader } from './file.ts';
import { saveBackup } from './folder.ts';
import { replaceWithStage } from './replace.ts';
import { STAGE, stageBackup } from './stage.ts';

export interface Site {
  readonly databaseUrl: string;
  /** Takes the safety copy. */
  readonly folder: string;
  readonly verify: (context: Context) => Promise<{ problems: readonly { detail: string }[] }>;
  readonly migrations?: readonly Migration[];
}

const booksFaulty = defineError('backup-books-faulty', (p: { name: string; detail: string }) => ({
  de: `Die Bücher von „${p.name}“ in der Sicherung bestehen die Prüfung nicht; es wurde nichts verändert. ${p.detail}`,
  en: `The books of “${p.name}” in the backup fail the verification, and nothing was changed. ${p.detail}`,
}));

/** Nothing live is touched until the whole backup has been loaded, migrated and verified. */
export async function restoreBackup(
  site: Site,
  file: Readable,
  language: Language,
): Promise<Restored> {
  const { databaseUrl, migrations = readMigrations() } = site;
  const stage = await connect(databaseUrl, STAGE);
  try {
    await stage.query('SELECT pg_advisory_lock(hashtext($1))', [STAGE]);
    const { scope, createdAt } = await stageBackup(stage, new BackupReader(file), migrations);
    const companies = await verifyStage(site, language);
    if (scope === 'company' && companies.length !== 1) throw backupDamaged();

    const safetyCopy = await replace(site, scope === 'company' ? companies[0]?.id : undefined);
    return { scope, createdAt, companies, safetyCopy };
  } finally {
    // What a lost connection leaves behind, the next restore drops.
    await stage.query(`ROLLBACK; DROP SCHEMA IF EXISTS ${STAGE} CASCADE`).catch(() => undefined);
    await stage.end();
  }
}

async function verifyStage(
  { databaseUrl, verify }: Site,
  language: Language,
): Promise<Restored['companies']> {
  const database = await openDatabase(databaseUrl, STAGE);
  try {
    return await inEachCompany(database, language, async (context, name) => {
      const [problem] = (await verify(context)).problems;
      if (problem) throw booksFaulty({ name, detail: problem.detail });
      return { id: context.companyId, name };
    });
  } finally {
    await database.$disconnect();
  }
}

/** Answers with the name of the safety copy, if there was anything to lose. */
async function replace(
  { databaseUrl, folder }: Site,
  companyId: string | undefined,
): Promise<string | null> {
  const live = await connect(databaseUrl);
  try {
    const { rows } = await live.query('SELECT FROM "Company" WHERE id = coalesce($1, id)', [
      companyId,
    ]);
    const copy =
      rows.length > 0 ? await saveBackup(databaseUrl, folder, 'before-restore', companyId) : null;
    await replaceWithStage(live, companyId);
    return copy;
  } finally {
    await live.end();
  }
}
