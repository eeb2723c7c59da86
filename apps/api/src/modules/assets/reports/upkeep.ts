import { ASSET_FIELD_LABELS as LABELS } from '@kontor/contracts/assets';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { findAssets } from '../records/assets.ts';
import { ASSET_COLUMNS } from '../records/listing.ts';

const FIELDS = {
  maintenance: ['maintenanceDate', 'maintenanceInterval', 'inspector', 'maintenanceContract'],
  insurance: ['insurer', 'policyNumber', 'financeContract'],
} as const;

export const upkeepList = defineReport({
  key: 'asset-upkeep',
  title: wording('Wartung und Versicherung', 'Maintenance and insurance'),
  description: wording(
    'Die nächsten Wartungen, oder Polizzen und Verträge der Anlagen',
    "The next maintenance dates, or the assets' policies and contracts",
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    show: parameter.choice(wording('Auswahl', 'Show'), {
      maintenance: wording('Wartung', 'Maintenance'),
      insurance: wording('Versicherung und Finanzierung', 'Insurance and financing'),
    }),
  },
  async rows(context, { show }) {
    const assets = await findAssets(context, {
      OR: FIELDS[show].map((field) => ({ [field]: { not: null } })),
      movements: { none: { kind: 'disposal' } },
    });
    const dueOf = (date: string | null): string => (show === 'maintenance' && date) || '9999';
    return assets
      .toSorted((a, b) => dueOf(a.maintenanceDate).localeCompare(dueOf(b.maintenanceDate)))
      .map((asset) => ({ ...asset }));
  },
  async headings(_context, { show }) {
    const hidden = FIELDS[show === 'maintenance' ? 'insurance' : 'maintenance'];
    return Object.fromEntries(hidden.map((field) => [field, null]));
  },
  columns: {
    ...ASSET_COLUMNS,
    maintenanceDate: { label: LABELS.maintenanceDate, type: 'date', width: 16 },
    maintenanceInterval: { label: LABELS.maintenanceInterval, type: 'text', width: 19 },
    inspector: { label: LABELS.inspector, type: 'text' },
    maintenanceContract: { label: LABELS.maintenanceContract, type: 'text' },
    insurer: { label: LABELS.insurer, type: 'text' },
    policyNumber: { label: LABELS.policyNumber, type: 'text', width: 16 },
    financeContract: { label: LABELS.financeContract, type: 'text', width: 30 },
  },
});
