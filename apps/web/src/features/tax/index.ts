import { FILING_LABELS } from '@kontor/contracts/tax';
import { wording } from '@kontor/domain/wording';
import type { Feature } from '#ui/feature';

export const tax: Feature = {
  screens: [
    {
      path: 'vat-returns',
      right: 'ledger:read',
      menu: { section: 'period-end', title: wording('USt-Voranmeldung', 'VAT returns') },
      load: async () => (await import('./filings/PeriodsScreen.tsx')).ReturnsScreen,
    },
    {
      path: 'vat-returns/:period',
      right: 'ledger:read',
      load: async () => (await import('./returns/ReturnScreen.tsx')).ReturnScreen,
    },
    {
      path: 'sales-lists',
      right: 'ledger:read',
      menu: { section: 'period-end', title: FILING_LABELS['sales-list'] },
      load: async () => (await import('./filings/PeriodsScreen.tsx')).SalesListsScreen,
    },
    {
      path: 'sales-lists/:period',
      right: 'ledger:read',
      load: async () => (await import('./sales-lists/SalesListScreen.tsx')).SalesListScreen,
    },
    {
      path: 'vat-settings',
      right: 'ledger:read',
      menu: { section: 'settings', title: wording('Umsatzsteuer', 'VAT') },
      load: async () => (await import('./settings/SettingsScreen.tsx')).SettingsScreen,
    },
  ],
  links: {
    'vat-return': { right: 'ledger:read', path: ({ key }) => `vat-returns/${key}` },
    'sales-list': { right: 'ledger:read', path: ({ key }) => `sales-lists/${key}` },
  },
};
