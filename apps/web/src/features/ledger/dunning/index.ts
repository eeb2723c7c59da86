import { wording } from '@kontor/domain/wording';
import type { Feature } from '#ui/feature';

export const dunning: Feature = {
  screens: [
    {
      path: 'dunning',
      right: 'payments:read',
      menu: { section: 'payments', title: wording('Mahnvorschlag', 'Dunning proposal') },
      load: async () => (await import('./proposal/ProposalScreen.tsx')).ProposalScreen,
    },
    {
      path: 'dunning-runs',
      right: 'payments:read',
      menu: { section: 'payments', title: wording('Mahnläufe', 'Dunning runs') },
      load: async () => (await import('./runs/RunsScreen.tsx')).RunsScreen,
    },
    {
      path: 'dunning-runs/:runId',
      right: 'payments:read',
      load: async () => (await import('./runs/RunScreen.tsx')).RunScreen,
    },
    {
      path: 'dunning-blocks',
      right: 'payments:read',
      load: async () => (await import('./BlocksScreen.tsx')).BlocksScreen,
    },
    {
      path: 'payment-differences',
      right: 'payments:read',
      menu: { section: 'payments', title: wording('Zahlungsdifferenzen', 'Payment differences') },
      load: async () => (await import('./DifferencesScreen.tsx')).DifferencesScreen,
    },
    {
      path: 'dunning-settings',
      right: 'payments:read',
      menu: { section: 'settings', title: wording('Mahnwesen', 'Dunning') },
      load: async () => (await import('./settings/SettingsScreen.tsx')).SettingsScreen,
    },
  ],
  links: {
    'dunning-run': { right: 'payments:read', path: ({ key }) => `dunning-runs/${key}` },
  },
};
