import { wording } from '@kontor/domain/wording';
import type { Destination, Feature } from '#ui/feature';

const right = 'assets:read';

function menu(de: string, en: string): Destination['menu'] {
  return { section: 'assets', title: wording(de, en) };
}

export const assets: Feature = {
  screens: [
    {
      path: 'assets',
      right,
      menu: menu('Anlagegüter', 'Assets'),
      load: async () => (await import('./records/AssetsScreen.tsx')).AssetsScreen,
    },
    {
      path: 'assets/new',
      right: 'assets:write',
      load: async () => (await import('./records/NewAssetScreen.tsx')).NewAssetScreen,
    },
    {
      path: 'assets/:assetId',
      right,
      load: async () => (await import('./records/AssetScreen.tsx')).AssetScreen,
    },
    {
      path: 'asset-sales/new',
      right: 'assets:write',
      load: async () => (await import('./movements/SaleScreen.tsx')).SaleScreen,
    },
    {
      path: 'depreciation-runs',
      right,
      menu: menu('AfA-Lauf', 'Depreciation run'),
      load: async () => (await import('./runs/RunsScreen.tsx')).RunsScreen,
    },
    {
      path: 'depreciation-runs/companies',
      right,
      load: async () => (await import('./runs/CompaniesScreen.tsx')).CompaniesScreen,
    },
    {
      path: 'depreciation-runs/:runId',
      right,
      load: async () => (await import('./runs/RunScreen.tsx')).RunScreen,
    },
    { path: 'reports/asset-register', right, menu: menu('Anlagenverzeichnis', 'Asset register') },
    { path: 'reports/asset-schedule', right, menu: menu('Anlagenspiegel', 'Asset schedule') },
    {
      path: 'asset-analysis',
      right,
      menu: menu('Anlagenanalyse', 'Asset analysis'),
      load: async () => (await import('./analysis/AnalysisScreen.tsx')).AnalysisScreen,
    },
    {
      path: 'asset-groups',
      right,
      menu: { section: 'master-data', title: wording('Anlagengruppen', 'Asset groups') },
      load: async () => (await import('./settings/GroupsScreen.tsx')).GroupsScreen,
    },
    {
      path: 'asset-settings',
      right,
      menu: { section: 'settings', title: wording('Anlagenparameter', 'Asset settings') },
      load: async () => (await import('./settings/SettingsScreen.tsx')).SettingsScreen,
    },
    {
      path: 'asset-law',
      right,
      load: async () => (await import('./settings/LawScreen.tsx')).LawScreen,
    },
  ],
  links: {
    asset: { right, path: ({ key }) => `assets/${key}` },
    'asset-movement': { right, path: ({ key }) => `assets/${key.split('/')[0]}?tab=movements` },
    'asset-of-voucher': {
      right: 'assets:write',
      path: ({ key, parameters }) =>
        `assets/new?${new URLSearchParams({ voucher: key, ...parameters })}`,
    },
    'depreciation-run': { right, path: ({ key }) => `depreciation-runs/${key}` },
  },
};
