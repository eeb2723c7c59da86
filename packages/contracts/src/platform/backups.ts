import { z } from 'zod';
import { endpoint, id, pageOf, pageQuery, text, timestamp } from '../endpoint/index.ts';

export const BACKUP_OCCASIONS = ['daily', 'before-upgrade', 'before-restore'] as const;
export type BackupOccasion = (typeof BACKUP_OCCASIONS)[number];

const storedBackup = z.object({
  name: z.string(),
  occasion: z.enum(BACKUP_OCCASIONS).nullable().describe('Null for a file that somebody put there'),
  size: z.int(),
  createdAt: timestamp,
});
export type StoredBackup = z.output<typeof storedBackup>;

const restored = z.object({
  createdAt: timestamp.describe('When the backup was made'),
  scope: z.enum(['installation', 'company']),
  companies: z.array(z.object({ id, name: z.string() })),
  safetyCopy: z.string().nullable().describe('The backup of what was replaced'),
});
export type Restored = z.output<typeof restored>;

const download = { method: 'GET', access: 'installation', response: 'download' } as const;

export const backupApi = {
  ofInstallation: endpoint({
    ...download,
    path: '/installation/backup',
    summary: 'Make and download a backup of all companies and users',
  }),
  ofCompany: endpoint({
    ...download,
    path: '/companies/:companyId/backup',
    access: 'members:write',
    summary: 'Make and download a backup of the company',
  }),
  list: endpoint({
    method: 'GET',
    path: '/backups',
    access: 'installation',
    summary: 'List the backups that this server has made by itself, newest first',
    query: pageQuery,
    response: pageOf(storedBackup),
  }),
  stored: endpoint({
    ...download,
    path: '/backups/:name/content',
    summary: 'Download a backup that the server has made',
  }),
  restore: endpoint({
    method: 'POST',
    path: '/backups/restore',
    access: 'installation',
    summary: 'Verify a backup, then replace its company, or the whole installation, with it',
    query: z.strictObject({ name: text(255).optional() }),
    body: 'upload',
    megabytes: 1000,
    response: restored,
    secret: true,
  }),
  restoreStored: endpoint({
    method: 'POST',
    path: '/backups/:name/restore',
    access: 'installation',
    summary: 'Verify and restore a backup that the server has made',
    response: restored,
    secret: true,
  }),
};
