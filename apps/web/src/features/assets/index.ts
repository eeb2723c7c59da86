import { wording } from '@kontor/domain/wording';
import type { Feature } from '#ui/feature';

export const assets: Feature = {
  screens: [
    {
      path: 'assets',
      right: 'assets:read',
      menu: { section: 'assets', title: wording('Anlagegüter', 'Assets') },
      load: async () => (await import('./records/AssetsScreen.tsx')).AssetsScreen,
    },
    {
      path: 'assets/new',
      right: 'assets:write',
      load: async () => (await import('./records/AssetScreen.tsx')).NewAssetScreen,
    },
    {
      path: 'assets/:assetId',
      right: 'assets:read',
      load: async () => (await import('./records/AssetScreen.tsx')).AssetScreen,
    },
    {
      path: 'depreciation-runs',
      right: 'assets:read',
      menu: { section: 'assets', title: wording('AfA-Lauf', 'Depreciation run') },
      load: async () => (await import('./runs/RunsScreen.tsx')).RunsScreen,
    },
    {
      path: 'depreciation-runs/:runId',
      right: 'assets:read',
      load: async () => (await import('./runs/RunScreen.tsx')).RunScreen,
    },
    {
      path: 'reports/asset-register',
      right: 'assets:read',
      menu: { section: 'assets', title: wording('Anlagenverzeichnis', 'Asset register') },
    },
    {
      path: 'reports/depreciation-forecast',
      right: 'assets:read',
      menu: { section: 'assets', title: wording('AfA-Vorschau', 'Depreciation forecast') },
    },
  ],
  links: {
    asset: { right: 'assets:read', path: ({ key }) => `assets/${key}` },
    'depreciation-run': { right: 'assets:read', path: ({ key }) => `depreciation-runs/${key}` },
  },
};
