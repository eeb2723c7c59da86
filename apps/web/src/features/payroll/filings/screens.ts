import { wording } from '@kontor/domain/wording';
import type { Destination } from '#ui/feature';

export const FILING_SCREENS: readonly Destination[] = [
  {
    path: 'outbox',
    right: 'payroll-all:read',
    menu: { section: 'payroll', title: wording('Meldungen (ELDA)', 'Outbox (ELDA)') },
    load: async () => (await import('./OutboxScreen.tsx')).OutboxScreen,
  },
  {
    path: 'outbox/files/:fileId?',
    right: 'payroll-all:read',
    load: async () => (await import('./EldaFileScreen.tsx')).EldaFileScreen,
  },
  {
    path: 'wage-statements',
    right: 'payroll:read',
    menu: { section: 'payroll', title: wording('Lohnzettel L16', 'Wage statements') },
    load: async () => (await import('./WageStatementsScreen.tsx')).WageStatementsScreen,
  },
  {
    path: 'municipal-tax',
    right: 'payroll-all:read',
    menu: { section: 'payroll', title: wording('Kommunalsteuer', 'Municipal tax') },
    load: async () => (await import('./MunicipalTaxScreen.tsx')).MunicipalTaxScreen,
  },
];
