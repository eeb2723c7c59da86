import { wording, type Wording } from '@kontor/domain/wording';

export const RIGHTS = [
  'company:read',
  'company:write',
  'members:write',
  'master-data:write',
  'ledger:read',
  'ledger:write',
  // The open batches of other users too.
  'ledger-all:read',
  'ledger-all:write',
  'periods:write',
  'assets:read',
  'assets:write',
  'payments:read',
  'payments:write',
  'payroll:read',
  'payroll:write',
  // Every employee, whatever their access profile, and the files that hold them all.
  'payroll-all:read',
  'payroll-all:write',
] as const;
export type Right = (typeof RIGHTS)[number];

export const ROLES = [
  'administrator',
  'accountant',
  'bookkeeper',
  'bookkeeping-assistant',
  'payroll-clerk',
  'payroll-assistant',
  'auditor',
] as const;
export type Role = (typeof ROLES)[number];

export const RIGHTS_OF_ROLE: Readonly<Record<Role, readonly Right[]>> = {
  administrator: RIGHTS,
  accountant: RIGHTS.filter((right) => right !== 'members:write'),
  bookkeeper: [
    'company:read',
    'master-data:write',
    'ledger:read',
    'ledger:write',
    'ledger-all:read',
    'ledger-all:write',
    'assets:read',
    'assets:write',
    'payments:read',
    'payments:write',
  ],
  'bookkeeping-assistant': ['company:read', 'master-data:write', 'ledger:read', 'ledger:write'],
  'payroll-clerk': [
    'company:read',
    'payroll:read',
    'payroll:write',
    'payroll-all:read',
    'payroll-all:write',
  ],
  'payroll-assistant': ['company:read', 'payroll:read', 'payroll:write'],
  auditor: RIGHTS.filter((right) => right.endsWith(':read')),
};

export const ROLE_LABELS: Readonly<Record<Role, Wording>> = {
  administrator: wording('Administration', 'Administrator'),
  accountant: wording('Bilanzbuchhaltung', 'Accountant'),
  bookkeeper: wording('Buchhaltung', 'Bookkeeper'),
  'bookkeeping-assistant': wording('Buchhaltung, eingeschränkt', 'Bookkeeper, restricted'),
  'payroll-clerk': wording('Personalverrechnung', 'Payroll clerk'),
  'payroll-assistant': wording('Personalverrechnung, eingeschränkt', 'Payroll clerk, restricted'),
  auditor: wording('Prüfung (nur lesen)', 'Auditor (reads only)'),
};
