import { z } from 'zod';
import { endpoint, id, pageOf, text, timestamp } from '../endpoint/index.ts';

const storedBackup = z.object({ name: z.string(), size: z.int(), createdAt: timestamp });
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
    path: '/backup',
    summary: 'Download a backup of all companies and users',
  }),
  ofCompany: endpoint({
    ...download,
    path: '/companies/:companyId/backup',
    access: 'members:write',
    summary: 'Download a backup of the company',
  }),
  list: endpoint({
    method: 'GET',
    path: '/backups',
    access: 'installation',
    summary: 'List the backups that this server has made by itself, newest first',
    response: pageOf(storedBackup),
  }),
  stored: endpoint({ ...download, path: '/backups/:name', summary: 'Download one of those' }),
  restore: endpoint({
    method: 'POST',
    path: '/restores',
    access: 'installation',
    summary: 'Verify a backup, then replace its company, or the whole installation, with it',
    query: z.strictObject({ name: text(255).optional() }),
    body: 'upload',
    megabytes: 1000,
    response: restored,
    secret: true,
  }),
};
