import { wording } from '@kontor/domain/wording';
import type { Feature } from '#ui/feature';

export const banking: Feature = {
  screens: [
    {
      path: 'bank-lines',
      right: 'payments:write',
      menu: { section: 'payments', title: wording('Umsätze zuordnen', 'Match bank lines') },
      load: async () => (await import('./matching/MatchingScreen.tsx')).MatchingScreen,
    },
    {
      path: 'bank-statements',
      right: 'payments:read',
      menu: { section: 'payments', title: wording('Kontoauszüge', 'Bank statements') },
      load: async () => (await import('./statements/StatementsScreen.tsx')).StatementsScreen,
    },
    {
      path: 'bank-statements/:statementId',
      right: 'payments:read',
      load: async () => (await import('./statements/StatementScreen.tsx')).StatementScreen,
    },
    {
      path: 'bank-rules',
      right: 'payments:read',
      menu: { section: 'master-data', title: wording('Bankregeln', 'Bank rules') },
      load: async () => (await import('./RulesScreen.tsx')).RulesScreen,
    },
  ],
  links: {
    'bank-lines': { right: 'payments:read', path: ({ key }) => `bank-statements?bank=${key}` },
  },
};
