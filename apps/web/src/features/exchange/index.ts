import { wording } from '@kontor/domain/wording';
import type { Feature } from '#ui/feature';

export const exchange: Feature = {
  screens: [
    {
      path: 'imports',
      right: 'ledger:read',
      menu: { section: 'ledger', title: wording('Import', 'Import') },
      load: async () => (await import('./ImportsScreen.tsx')).ImportsScreen,
    },
    {
      path: 'imports/:importId',
      right: 'ledger:read',
      load: async () => (await import('./ResultScreen.tsx')).ResultScreen,
    },
  ],
};
