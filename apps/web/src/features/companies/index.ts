import type { DimensionKind } from '@kontor/domain/ledger';
import { wording, type Wording } from '@kontor/domain/wording';
import type { Destination, Feature } from '#ui/feature';

function dimensions(kind: DimensionKind, path: string, title: Wording): Destination {
  return {
    path,
    right: 'company:read',
    menu: { section: 'master-data', title },
    load: async () => (await import('./dimensions/DimensionsScreen.tsx')).dimensionsScreen(kind),
  };
}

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
    dimensions('costCentre', 'cost-centres', wording('Kostenstellen', 'Cost centres')),
    dimensions('costObject', 'cost-objects', wording('Kostenträger', 'Cost objects')),
    dimensions('branch', 'branches', wording('Filialen', 'Branches')),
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
