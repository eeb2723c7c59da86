// Ledger accounts from any file.

import { accountApi, ACCOUNT_KIND_LABELS, ACCOUNT_TYPE_LABELS } from '@kontor/contracts/companies';
import type { ImportOptions } from '@kontor/contracts/exchange';
import { atPath } from '@kontor/domain/errors';
import { proposeAccount } from '@kontor/domain/exchange';
import { ACCOUNT_TYPES, isPartnerKind, type Account } from '@kontor/domain/ledger';
import type { Chart } from '@kontor/domain/ledger/charts';
import { wording } from '@kontor/domain/wording';
import type { ColumnSpec, RowValues } from '@kontor/formats/tables';
import {
  createAccounts,
  getCompany,
  loadBooks,
  renameAccount,
  type NewAccount,
} from '#modules/companies';
import type { Context } from '#platform/context';
import { convertRows, parseRow, sampleOf, type Plan } from '#platform/imports';
import { reportLink } from '#platform/reports';
import { checkTax, decideTax, taxQuestions, type DecidedAccount } from './account-tax.ts';
import { keptWarning, numberOfOtherKind, onceEach } from './known-records.ts';

const LABELS = {
  number: wording('Konto', 'Account'),
  name: wording('Bezeichnung', 'Name'),
  type: wording('Kontoart', 'Type'),
  taxCode: wording('Steuercode', 'Tax code'),
};

export const ACCOUNT_COLUMNS = [
  {
    key: 'number',
    label: LABELS.number,
    aliases: ['Kontonummer', 'Konto-Nr.', 'Nummer', 'Sachkonto', 'Account number'],
    type: 'identifier',
    required: true,
  },
  {
    key: 'name',
    label: LABELS.name,
    aliases: ['Kontobezeichnung', 'Kontenbeschriftung', 'Kontoname', 'Account name'],
    type: 'text',
    required: true,
  },
  {
    key: 'type',
    label: LABELS.type,
    type: 'choice',
    choices: ACCOUNT_TYPES.map((key) => ({ key, label: ACCOUNT_TYPE_LABELS[key] })),
  },
  { key: 'taxCode', label: LABELS.taxCode, type: 'identifier' },
  {
    key: 'kind',
    label: wording('Verwendung', 'Use'),
    type: 'choice',
    choices: [
      { key: 'ledger', label: ACCOUNT_KIND_LABELS.ledger },
      { key: 'money', label: ACCOUNT_KIND_LABELS.money },
    ],
  },
] as const satisfies readonly ColumnSpec[];

export interface AccountRow {
  readonly line: number;
  readonly values: Partial<RowValues<typeof ACCOUNT_COLUMNS>>;
}

export async function planAccounts(
  context: Context,
  rows: readonly AccountRow[],
  options: ImportOptions,
): Promise<Plan> {
  const { chart } = await getCompany(context);
  const books = await loadBooks(context);
  const checkOnce = onceEach();
  // Where a file gives tax codes, an empty cell is a decision too.
  const statesTax = rows.some(({ values }) => values.taxCode !== undefined);

  const parsed = convertRows(rows, ({ line, values }) => {
    const stated = parseRow(accountApi.create.body, values, ACCOUNT_COLUMNS);
    const known = books.accounts.get(stated.number);
    if (known && isPartnerKind(known.kind)) throw numberOfOtherKind(known).at('number');
    checkOnce(stated.number, line);
    return { line, known, ...completed(chart, stated, statesTax, options) };
  });
  const known = parsed.rows.filter((row) => row.known);
  const unknown = parsed.rows.filter((row) => !row.known);
  const fresh = convertRows(unknown, (account) => {
    atPath(['taxCode'], () => checkTax(account, books));
    return account;
  });
  const renamed = known.filter((row) => row.name !== row.known?.name);
  const updated = options.updateExisting ? renamed : [];

  return {
    faults: [...parsed.faults, ...fresh.faults],
    unchanged: known.length - updated.length,
    warnings: keptWarning(options.updateExisting ? [] : renamed),
    decisions: { differing: renamed.length, accountTaxes: taxQuestions(unknown) },
    sample: sampleOf(
      [...fresh.rows, ...updated.map((row) => ({ ...row, ...row.known, name: row.name }))],
      [
        { label: LABELS.number, width: 9, value: ({ number }) => number },
        { label: LABELS.name, width: 50, value: ({ name }) => name },
        { label: LABELS.type, width: 16, value: (row, to) => ACCOUNT_TYPE_LABELS[row.type][to] },
        { label: LABELS.taxCode, width: 11, value: ({ taxCode }) => taxCode },
      ],
    ),
    async run() {
      await createAccounts(context, fresh.rows.map(toNewAccount));
      for (const { number, name } of updated) await renameAccount(context, number, name);
      const label = wording('Kontenplan', 'Chart of accounts');
      return { links: [{ label, link: reportLink('accounts', {}) }] };
    },
  };
}

export function toNewAccount({ number, name, kind, type, taxCode }: Account): NewAccount {
  return { number, name, kind: kind === 'money' ? kind : 'ledger', type, taxCode };
}

function completed(
  chart: Chart,
  { number, name, kind, type, taxCode }: NewAccount,
  statesTax: boolean,
  options: ImportOptions,
): DecidedAccount {
  const proposed = proposeAccount(chart, { number });
  const tax = statesTax && { taxCode: taxCode ?? proposed.taxCode, asksTax: false };
  return decideTax(
    { ...proposed, name, kind: kind ?? proposed.kind, type: type ?? proposed.type, ...tax },
    options,
  );
}
