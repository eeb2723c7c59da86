import { wording } from '@kontor/domain/wording';
import type { Feature } from '#ui/feature';

export const payments: Feature = {
  screens: [
    {
      path: 'payment-proposal',
      right: 'payments:read',
      menu: { section: 'payments', title: wording('Zahlungsvorschlag', 'Payment proposal') },
      load: async () => (await import('./proposal/ProposalScreen.tsx')).ProposalScreen,
    },
    {
      path: 'payment-runs',
      right: 'payments:read',
      menu: { section: 'payments', title: wording('Zahlungsläufe', 'Payment runs') },
      load: async () => (await import('./runs/RunsScreen.tsx')).RunsScreen,
    },
    {
      path: 'payment-runs/:runId',
      right: 'payments:read',
      load: async () => (await import('./runs/RunScreen.tsx')).RunScreen,
    },
  ],
  links: {
    'payment-run': { right: 'payments:read', path: ({ key }) => `payment-runs/${key}` },
  },
};
