import { wording } from '@kontor/domain/wording';
import { defineTableImporter } from '#platform/imports';
import { ACCOUNT_COLUMNS, planAccounts } from './accounts.ts';

export const accountTable = defineTableImporter({
  format: 'account-table',
  title: wording('Kontentabelle', 'Account table'),
  right: 'master-data:write',
  readRight: 'ledger:read',
  repeatable: true,
  columns: ACCOUNT_COLUMNS,
  inspect: ({ rows }) => ({ accounts: rows.map(({ values }) => values) }),
  preview: (context, { rows }, options) => planAccounts(context, rows, options),
});
