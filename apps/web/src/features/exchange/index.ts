import { wording } from '@kontor/domain/wording';
import type { Feature } from '#ui/feature';

export const exchange: Feature = {
  screens: [
    {
      path: 'e-invoices',
      right: 'ledger:read',
      menu: { section: 'ledger', title: wording('E-Rechnungen', 'E-invoices') },
      load: async () => (await import('./invoices/InvoicesScreen.tsx')).InvoicesScreen,
    },
    {
      path: 'e-invoices/:invoiceId',
      right: 'ledger:read',
      load: async () => (await import('./invoices/InvoiceScreen.tsx')).InvoiceScreen,
    },
    {
      // Each format has a right of its own, and the screen offers only those that one has.
      path: 'imports',
      right: 'company:read',
      menu: { section: 'exchange', title: wording('Import', 'Import') },
      load: async () => (await import('./imports/ImportsScreen.tsx')).ImportsScreen,
    },
    {
      path: 'imports/:importId',
      right: 'company:read',
      load: async () => (await import('./imports/ResultScreen.tsx')).ResultScreen,
    },
    {
      path: 'exports',
      right: 'ledger:read',
      menu: { section: 'exchange', title: wording('Kanzlei und Prüfung', 'Adviser and audit') },
      load: async () => (await import('./exports/ExportScreen.tsx')).ExportScreen,
    },
  ],
  links: {
    'e-invoice': { right: 'ledger:read', path: ({ key }) => `e-invoices/${key}` },
  },
};
