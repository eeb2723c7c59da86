import { wording } from '@kontor/domain/wording';
import type { Destination, Feature } from '#ui/feature';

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
    path: 'employees/:employeeId',
    load: async () => (await import('./employees/EmployeeScreen.tsx')).EmployeeScreen,
  },
  { path: 'reports/wage-journal', menu: inMenu('Lohnjournal', 'Wage journal') },
  { path: 'reports/wage-account', menu: inMenu('Lohnkonto', 'Wage account') },
  {
    path: 'gross-net',
    menu: inMenu('Brutto-Netto-Rechner', 'Gross to net'),
    load: async () => (await import('./calculator/CalculatorScreen.tsx')).CalculatorScreen,
  },
  {
    path: 'wage-types',
    menu: inMenu('Lohnarten', 'Wage types'),
    load: async () => (await import('./settings/WageTypesScreen.tsx')).WageTypesScreen,
  },
  {
    path: 'payroll-accounts',
    menu: inMenu('Kontierung', 'Posting accounts'),
    load: async () => (await import('./settings/PayrollAccountsScreen.tsx')).PayrollAccountsScreen,
  },
  {
    path: 'establishment',
    menu: inMenu('Betrieb', 'Establishment'),
    load: async () => (await import('./settings/EstablishmentScreen.tsx')).EstablishmentScreen,
  },
];

export const payroll: Feature = {
  screens: SCREENS.map((screen) => ({ ...screen, right: 'payroll:read', country: 'AT' })),
  links: {
    employee: { right: 'payroll:read', path: ({ key }) => `employees/${key}` },
    settlement: { right: 'payroll:read', path: ({ key }) => `payroll/settlements/${key}` },
    'payroll-month': { right: 'payroll:read', path: ({ key }) => `payroll?month=${key}` },
  },
};
