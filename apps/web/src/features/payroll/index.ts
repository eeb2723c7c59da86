import { wording } from '@kontor/domain/wording';
import type { Destination, Feature } from '#ui/feature';
import { FILING_SCREENS } from './filings/screens.ts';

const inMenu = (de: string, en: string): Destination['menu'] => ({
  section: 'payroll',
  title: wording(de, en),
});

const SCREENS: readonly Omit<Destination, 'right' | 'country'>[] = [
  {
    path: 'payroll',
    menu: inMenu('Monatsabrechnung', 'Payroll month'),
    load: async () => (await import('./month/MonthScreen.tsx')).MonthScreen,
  },
  {
    path: 'payroll/settlements/:settlementId',
    load: async () => (await import('./payslip/PayslipScreen.tsx')).PayslipScreen,
  },
  {
    path: 'employees',
    menu: inMenu('Dienstnehmer', 'Employees'),
    load: async () => (await import('./employees/EmployeesScreen.tsx')).EmployeesScreen,
  },
  {
    path: 'payroll/entries/:month/:employmentId',
    load: async () => (await import('./entry/EntryScreen.tsx')).EntryScreen,
  },
  {
    path: 'employees/bulk',
    load: async () => (await import('./employees/BulkScreen.tsx')).BulkScreen,
  },
  {
    path: 'employees/:employeeId',
    load: async () => (await import('./employees/EmployeeScreen.tsx')).EmployeeScreen,
  },
  {
    path: 'payroll/quick-entry',
    menu: inMenu('Schnellerfassung', 'Quick entry'),
    load: async () => (await import('./quick-entry/QuickEntryScreen.tsx')).QuickEntryScreen,
  },
  {
    path: 'absences',
    menu: inMenu('Fehlzeiten', 'Absences'),
    load: async () => (await import('./absences/AbsenceScreen.tsx')).AbsenceScreen,
  },
  { path: 'payroll/costs', load: async () => (await import('./costs/CostScreen.tsx')).CostScreen },
  {
    path: 'payroll/recalculation',
    menu: inMenu('Aufrollung', 'Recalculation'),
    load: async () => (await import('./recalculation/RecalculationScreen.tsx')).RecalculationScreen,
  },
  {
    path: 'payroll/liabilities',
    menu: inMenu('Abgaben zahlen', 'Pay charges'),
    load: async () => (await import('./payouts/PayoutScreen.tsx')).PayoutScreen,
  },
  {
    path: 'payroll/purge',
    load: async () => (await import('./closing/PurgeScreen.tsx')).PurgeScreen,
  },
  ...FILING_SCREENS,
  {
    path: 'gross-net',
    menu: inMenu('Brutto-Netto-Rechner', 'Gross to net'),
    load: async () => (await import('./calculator/CalculatorScreen.tsx')).CalculatorScreen,
  },
  {
    path: 'payroll-lists/:list',
    load: async () => (await import('./settings/CatalogueScreen.tsx')).CatalogueScreen,
  },
  { path: 'payroll-lists/wage-types', menu: inMenu('Lohnarten', 'Wage types') },
  { path: 'payroll-lists/pay-formulas', menu: inMenu('Formeln', 'Formulas') },
  {
    path: 'payroll-accounts',
    menu: inMenu('Kontierung', 'Posting accounts'),
    load: async () => (await import('./settings/PayrollAccountsScreen.tsx')).PayrollAccountsScreen,
  },
  {
    path: 'payroll-lists/establishments',
    menu: inMenu('Betriebe und Listen', 'Establishments and lists'),
  },
  {
    path: 'payroll-law',
    menu: inMenu('Gesetzliche Werte', 'Legal values'),
    load: async () => (await import('./settings/LawScreen.tsx')).LawScreen,
  },
];

export const payroll: Feature = {
  screens: SCREENS.map((screen) => ({ right: 'payroll:read', ...screen, country: 'AT' })),
  links: {
    employee: {
      right: 'payroll:read',
      path: ({ key, parameters }) => `employees/${key}?${new URLSearchParams(parameters)}`,
    },
    'pay-entry': {
      right: 'payroll:read',
      path: ({ key, parameters }) => `payroll/entries/${parameters?.month}/${key}`,
    },
    establishment: {
      right: 'payroll:read',
      path: ({ key }) => `payroll-lists/establishments?open=${key}`,
    },
    'payroll-list': { right: 'payroll:read', path: ({ key }) => `payroll-lists/${key}` },
    outbox: { right: 'payroll-all:read', path: () => 'outbox' },
    'payroll-law': { right: 'payroll:read', path: ({ key }) => `payroll-law?month=${key}` },
    settlement: { right: 'payroll:read', path: ({ key }) => `payroll/settlements/${key}` },
    'payroll-month': { right: 'payroll:read', path: ({ key }) => `payroll?month=${key}` },
  },
};
