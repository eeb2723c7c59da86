// The backups that Kontor makes by itself.

import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import {
  BACKUP_OCCASIONS,
  type BackupOccasion,
  type StoredBackup,
} from '@kontor/contracts/platform';
import { backupStream } from './write.ts';

export const BACKUP_EXTENSION = '.kontor';

const DAY_MS = 24 * 60 * 60 * 1000;
const DAYS_KEPT = 14;
const MONTHS_KEPT = 12;

/** The file gets its name only once it is whole and on the disk. */
export async function writeBackupFile(
  databaseUrl: string,
  file: string,
  companyId?: string,
): Promise<void> {
  const draft = `${file}.${process.pid}.part`;
  try {
    await pipeline(
      backupStream(databaseUrl, companyId),
      fs.createWriteStream(draft, { mode: 0o600, flush: true }),
    );
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Answers with the file's name. */
export async function saveBackup(
  databaseUrl: string,
  folder: string,
  occasion: BackupOccasion,
  companyId?: string,
): Promise<string> {
  const moment = new Date().toISOString().replace(/[:.]/g, '');
  const name = `${moment}-${occasion}${BACKUP_EXTENSION}`;
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  await writeBackupFile(databaseUrl, path.join(folder, name), companyId);
  return name;
}

/** Newest first. */
export function storedBackups(folder: string): StoredBackup[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names
    .filter((name) => name.endsWith(BACKUP_EXTENSION))
    .sort()
    .reverse()
    .map((name) => {
      const { size, mtime } = fs.statSync(path.join(folder, name));
      const occasion = BACKUP_OCCASIONS.find((one) => name.endsWith(`-${one}${BACKUP_EXTENSION}`));
      const createdAt = momentIn(name) ?? mtime.toISOString();
      return { name, occasion: occasion ?? null, size, createdAt };
    });
}

/** Unlike the file's own date, it outlasts a copy of the folder. */
function momentIn(name: string): string | undefined {
  const [, hour, minute, second, millisecond] =
    /^([\d-]{10}T\d\d)(\d\d)(\d\d)(\d{3})Z/.exec(name) ?? [];
  return hour && `${hour}:${minute}:${second}.${millisecond}Z`;
}

/** Makes the daily backup if it is due. Of the daily ones, the latest stay, and each month's first. */
export async function backUpDaily(databaseUrl: string, folder: string): Promise<void> {
  const daily = (): StoredBackup[] =>
    storedBackups(folder).filter(({ occasion }) => occasion === 'daily');
  const [latest] = daily();
  if (latest && Date.now() - Date.parse(latest.createdAt) < DAY_MS) return;
  await saveBackup(databaseUrl, folder, 'daily');

  const names = daily().map(({ name }) => name);
  const firstOfMonths = Array.from(
    Map.groupBy(names, (name) => name.slice(0, 7)).values(),
    (month) => month.at(-1),
  );
  const kept = [...names.slice(0, DAYS_KEPT), ...firstOfMonths.slice(0, MONTHS_KEPT)];
  for (const name of names) if (!kept.includes(name)) fs.rmSync(path.join(folder, name));
}
