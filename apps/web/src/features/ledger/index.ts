import { wording } from '@kontor/domain/wording';
import type { Destination, Feature } from '#ui/feature';

function report(key: string, de: string, en: string): Destination {
  return {
    path: `reports/${key}`,
    right: 'ledger:read',
    menu: { section: 'ledger', title: wording(de, en) },
  };
}

export const ledger: Feature = {
  screens: [
    {
      path: 'entry',
      right: 'ledger:write',
      menu: { section: 'ledger', title: wording('Buchen', 'Voucher entry') },
      load: async () => (await import('./entry/EntryScreen.tsx')).EntryScreen,
    },
    {
      path: 'batches',
      right: 'ledger:read',
      menu: { section: 'ledger', title: wording('Stapel', 'Batches') },
      load: async () => (await import('./batches/BatchesScreen.tsx')).BatchesScreen,
    },
    {
      path: 'batches/:batchId',
      right: 'ledger:read',
      load: async () => (await import('./batches/BatchScreen.tsx')).BatchScreen,
    },
    {
      path: 'vouchers/:voucherId',
      right: 'ledger:read',
      load: async () => (await import('./vouchers/VoucherScreen.tsx')).VoucherScreen,
    },
    report('open-items', 'Offene Posten', 'Open items'),
    {
      path: 'clearing',
      right: 'ledger:write',
      menu: { section: 'ledger', title: wording('Ausziffern', 'Clear items') },
      load: async () => (await import('./open-items/OpenItemsScreen.tsx')).OpenItemsScreen,
    },
    report('trial-balance', 'Saldenliste', 'Trial balance'),
    report('account-sheet', 'Kontoblatt', 'Account sheet'),
    report('journal', 'Journal', 'Journal'),
    {
      path: 'periods',
      right: 'ledger:read',
      menu: { section: 'ledger', title: wording('Perioden', 'Periods') },
      load: async () => (await import('./periods/PeriodsScreen.tsx')).PeriodsScreen,
    },
    {
      path: 'templates',
      right: 'ledger:read',
      menu: { section: 'master-data', title: wording('Vorlagen', 'Templates') },
      load: async () => (await import('./templates/TemplatesScreen.tsx')).TemplatesScreen,
    },
    {
      path: 'standard-texts',
      right: 'ledger:read',
      menu: { section: 'master-data', title: wording('Standardtexte', 'Standard texts') },
      load: async () => (await import('./templates/StandardTextsScreen.tsx')).StandardTextsScreen,
    },
    {
      path: 'exchange-rates',
      right: 'ledger:read',
      menu: { section: 'master-data', title: wording('Kurse', 'Exchange rates') },
      load: async () =>
        (await import('./exchange-rates/ExchangeRatesScreen.tsx')).ExchangeRatesScreen,
    },
  ],
  links: {
    voucher: { right: 'ledger:read', path: ({ key }) => `vouchers/${key}` },
    clearing: { right: 'ledger:write', path: ({ key }) => `clearing?account=${key}` },
    batch: { right: 'ledger:read', path: ({ key }) => `batches/${key}` },
  },
};
