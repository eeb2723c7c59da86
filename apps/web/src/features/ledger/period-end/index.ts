import { wording } from '@kontor/domain/wording';
import type { Destination, Feature } from '#ui/feature';

function inMenu(path: string, de: string, en: string): Destination {
  return { path, right: 'ledger:read', menu: { section: 'period-end', title: wording(de, en) } };
}

export const periodEnd: Feature = {
  screens: [
    {
      ...inMenu('reports/management-report', 'BWA', 'Management report'),
      load: async () => (await import('./statements/screens.tsx')).ManagementReportScreen,
    },
    {
      path: 'reports/monthly-results',
      right: 'ledger:read',
      load: async () => (await import('./statements/screens.tsx')).MonthlyResultsScreen,
    },
    {
      ...inMenu('reports/balance-sheet', 'Bilanz', 'Balance sheet'),
      load: async () => (await import('./statements/screens.tsx')).BalanceSheetScreen,
    },
    {
      ...inMenu('reports/profit-and-loss', 'GuV', 'Profit and loss'),
      load: async () => (await import('./statements/screens.tsx')).ProfitAndLossScreen,
    },
    inMenu('reports/cost-centre-report', 'Kostenstellenrechnung', 'Cost-centre report'),
    {
      ...inMenu('reports/ageing', 'Fälligkeitsstruktur', 'Ageing'),
      load: async () => (await import('./statements/AgeingScreen.tsx')).AgeingScreen,
    },
    {
      ...inMenu('rebooking', 'Leistungsabgrenzung', 'Rebooking'),
      load: async () => (await import('./rebooking/RebookingScreen.tsx')).RebookingScreen,
    },
    {
      ...inMenu('year-end', 'Jahresabschluss', 'Year end'),
      load: async () => (await import('./year/YearEndScreen.tsx')).YearEndScreen,
    },
    {
      path: 'account-positions',
      right: 'ledger:read',
      menu: { section: 'master-data', title: wording('Kontenzuordnung', 'Account positions') },
      load: async () => (await import('./statements/PositionsScreen.tsx')).PositionsScreen,
    },
    {
      path: 'rebooking-rules',
      right: 'ledger:read',
      menu: { section: 'master-data', title: wording('Umbuchungsregeln', 'Rebooking rules') },
      load: async () => (await import('./rebooking/RulesScreen.tsx')).RulesScreen,
    },
  ],
  links: {
    rebooking: { right: 'ledger:read', path: () => 'rebooking?tab=runs' },
    'currency-valuation': { right: 'ledger:read', path: ({ key }) => `year-end?year=${key}` },
  },
};
