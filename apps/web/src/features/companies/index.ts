import { wording } from '@kontor/domain/wording';
import type { Feature } from '#ui/feature';

export const companies: Feature = {
  screens: [
    {
      path: 'partners',
      right: 'ledger:read',
      menu: {
        section: 'master-data',
        title: wording('Kunden und Lieferanten', 'Customers and suppliers'),
      },
      load: async () => (await import('./partners/PartnersScreen.tsx')).PartnersScreen,
    },
    {
      path: 'accounts',
      right: 'ledger:read',
      menu: { section: 'master-data', title: wording('Sachkonten', 'Ledger accounts') },
      load: async () => (await import('./accounts/AccountsScreen.tsx')).AccountsScreen,
    },
    {
      path: 'banks',
      right: 'company:read',
      menu: { section: 'master-data', title: wording('Hausbanken', 'Own banks') },
      load: async () => (await import('./banks/BanksScreen.tsx')).BanksScreen,
    },
    {
      path: 'tax-codes',
      right: 'ledger:read',
      menu: { section: 'master-data', title: wording('Steuercodes', 'Tax codes') },
      load: async () => (await import('./tax-codes/TaxCodesScreen.tsx')).TaxCodesScreen,
    },
    {
      path: 'voucher-types',
      right: 'ledger:read',
      menu: { section: 'master-data', title: wording('Belegarten', 'Voucher types') },
      load: async () => (await import('./voucher-types/VoucherTypesScreen.tsx')).VoucherTypesScreen,
    },
    {
      path: 'company',
      right: 'company:read',
      menu: { section: 'settings', title: wording('Firma', 'Company') },
      load: async () => (await import('./company/CompanyScreen.tsx')).CompanyScreen,
    },
    {
      path: 'default-accounts',
      right: 'ledger:read',
      menu: { section: 'settings', title: wording('Standardkonten', 'Default accounts') },
      load: async () =>
        (await import('./accounts/DefaultAccountsScreen.tsx')).DefaultAccountsScreen,
    },
  ],
  links: {
    account: { right: 'ledger:read', path: ({ key }) => `accounts?open=${key}` },
    partner: { right: 'ledger:read', path: ({ key }) => `partners?open=${key}` },
  },
};
