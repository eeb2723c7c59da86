import { wording } from '@kontor/domain/wording';
import { defineTableImporter } from '#platform/imports';
import { PARTNER_COLUMNS } from './partner-columns.ts';
import { planPartners } from './partners.ts';

export const partnerTable = defineTableImporter({
  format: 'partner-table',
  title: wording('Partnertabelle', 'Partner table'),
  right: 'master-data:write',
  readRight: 'ledger:read',
  repeatable: true,
  columns: PARTNER_COLUMNS,
  inspect: ({ rows }) => ({
    partners: rows.map(({ values: { number = null, name } }) => ({ number, name })),
  }),
  preview: (context, { rows }, options) => planPartners(context, rows, options),
});
