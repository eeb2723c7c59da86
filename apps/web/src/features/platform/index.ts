import { wording } from '@kontor/domain/wording';
import type { Feature } from '#ui/feature';

export const platform: Feature = {
  screens: [
    {
      path: 'reports',
      right: 'company:read',
      menu: { section: 'start', title: wording('Auswertungen', 'Reports') },
      load: async () => (await import('./reports/ReportIndex.tsx')).ReportIndex,
    },
    {
      path: 'reports/:key',
      right: 'company:read',
      load: async () => (await import('./reports/ReportScreen.tsx')).ReportScreen,
    },
    {
      path: 'files',
      right: 'company:read',
      menu: { section: 'start', title: wording('Dateien', 'Files') },
      load: async () => (await import('./files/FilesScreen.tsx')).FilesScreen,
    },
    {
      path: 'members',
      right: 'members:write',
      menu: { section: 'settings', title: wording('Berechtigungen', 'Roles') },
      load: async () => (await import('./access/MembersScreen.tsx')).MembersScreen,
    },
    {
      path: 'changes',
      right: 'company:read',
      menu: { section: 'settings', title: wording('Änderungsprotokoll', 'Change log') },
      load: async () => (await import('./changes/ChangesScreen.tsx')).ChangesScreen,
    },
    {
      path: 'backup',
      right: 'members:write',
      menu: { section: 'settings', title: wording('Sicherung', 'Backup') },
      load: async () => (await import('./backups/BackupScreen.tsx')).BackupScreen,
    },
    {
      path: 'users',
      right: 'members:write',
      load: async () => (await import('./access/UsersScreen.tsx')).UsersScreen,
    },
    {
      path: 'profile',
      right: 'company:read',
      load: async () => (await import('./access/ProfileScreen.tsx')).ProfileScreen,
    },
  ],
  links: {
    report: {
      right: 'company:read',
      path: ({ key, parameters }) => `reports/${key}?${new URLSearchParams(parameters)}`,
    },
  },
};
