import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { backupApi } from '@kontor/contracts/platform';
import { pageAmong } from '#platform/database';
import { found } from '#platform/errors';
import { Download, route, type Route } from '#platform/http';
import { BACKUP_EXTENSION, storedBackups } from './folder.ts';
import { restoreBackup, type Site } from './restore.ts';
import { backupStream } from './write.ts';

const MEDIA_TYPE = 'application/octet-stream';

export function backupRoutes(site: Site): Route[] {
  const { databaseUrl, folder } = site;
  function open(wanted: string): Readable {
    const { name } = found(storedBackups(folder).find((each) => each.name === wanted));
    return fs.createReadStream(path.join(folder, name));
  }

  return [
    route(backupApi.ofInstallation, ({ today }) => {
      return new Download(
        `Kontor ${today}${BACKUP_EXTENSION}`,
        MEDIA_TYPE,
        backupStream(databaseUrl),
      );
    }),

    route(backupApi.ofCompany, async ({ db, companyId, today }) => {
      const { name } = await db.company.findUniqueOrThrow({ where: { id: companyId } });
      const content = backupStream(databaseUrl, companyId);
      return new Download(`${name} ${today}${BACKUP_EXTENSION}`, MEDIA_TYPE, content);
    }),

    route(backupApi.list, (_context, { query }) => pageAmong(storedBackups(folder), query)),

    route(
      backupApi.stored,
      (_context, { params: { name } }) => new Download(name, MEDIA_TYPE, open(name)),
    ),

    // No jobs: a restore locks every table, and may replace the jobs and the user who asked.
    route(backupApi.restore, ({ language }, { body }) =>
      restoreBackup(site, Readable.from(body), language),
    ),
    route(backupApi.restoreStored, ({ language }, { params }) =>
      restoreBackup(site, open(params.name), language),
    ),
  ];
}
