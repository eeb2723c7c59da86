import { saveBackup } from '#platform/backups';
import { migrate, startEmbeddedServer } from '#platform/database/server';
import type { Settings } from '#platform/installation';

/** Runs `work` on the migrated database. An embedded one is shared with a Kontor that is running. */
export async function withDatabase<Result>(
  { databaseUrl, dataFolder, backupFolder }: Settings,
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  const server = databaseUrl
    ? { url: databaseUrl, stop: undefined }
    : await startEmbeddedServer(dataFolder);
  const { url } = server;
  try {
    await migrate(url, {
      async beforeUpgrade() {
        const name = await saveBackup(url, backupFolder, 'before-upgrade');
        console.log(`Upgrading the database. Its backup is ${name} in ${backupFolder}`);
      },
    });
    return await work(url);
  } finally {
    await server.stop?.();
  }
}
