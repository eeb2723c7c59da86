// A table of bank accounts and mandates. A row adds an account, or updates the one with its IBAN.

import {
  MANDATE_KIND_LABELS,
  partnerBankAccountApi,
  SCHEME_LABELS,
  type NewPartnerBankAccount,
} from '@kontor/contracts/payments';
import { wording } from '@kontor/domain/wording';
import type { ColumnSpec, RowValues } from '@kontor/formats/tables';
import type { Context } from '#platform/context';
import { convertRows, defineTableImporter, parseRow, sampleOf, type Plan } from '#platform/imports';
import { reportLink } from '#platform/reports';
import type { KnownAccount } from './accounts.ts';
import {
  lockAccounts,
  newAccount,
  partnerUnknown,
  storeAccount,
  uniquenessAmong,
} from './changes.ts';
import { ACCOUNT_LABELS as LABELS } from './listing.ts';

const TITLE = wording('Bankverbindungen und Mandate', 'Bank accounts and mandates');

const COLUMNS = [
  {
    key: 'partner',
    label: LABELS.partner,
    aliases: ['Konto', 'Nummer', 'Debitor', 'Kreditor', 'Account', 'Number'],
    type: 'identifier',
    required: true,
  },
  { key: 'iban', label: LABELS.iban, type: 'identifier', required: true },
  { key: 'bic', label: LABELS.bic, aliases: ['SWIFT'], type: 'identifier' },
  { key: 'accountHolder', label: LABELS.accountHolder, type: 'text' },
  {
    key: 'customerNumber',
    label: LABELS.customerNumber,
    aliases: ['Fremdkontonummer'],
    type: 'identifier',
  },
  {
    key: 'mandateId',
    label: LABELS.mandateId,
    aliases: ['Mandats-ID', 'Mandat'],
    type: 'identifier',
  },
  {
    key: 'scheme',
    label: LABELS.scheme,
    aliases: ['Typ'],
    type: 'choice',
    choices: [
      // COR1 ended in November 2016, and its mandates are core mandates.
      { key: 'CORE', label: SCHEME_LABELS.CORE, aliases: ['Basislastschrift', 'COR1'] },
      { key: 'B2B', label: SCHEME_LABELS.B2B, aliases: ['Firmenlastschrift'] },
    ],
  },
  {
    key: 'kind',
    label: LABELS.kind,
    type: 'choice',
    choices: [
      { key: 'recurring', label: MANDATE_KIND_LABELS.recurring, aliases: ['FRST', 'RCUR'] },
      { key: 'once', label: MANDATE_KIND_LABELS.once, aliases: ['OOFF'] },
      { key: 'final', label: MANDATE_KIND_LABELS.final, aliases: ['FNAL'] },
    ],
  },
  {
    key: 'signedOn',
    label: LABELS.signedOn,
    aliases: ['Unterzeichnung', 'Mandatsdatum'],
    type: 'date',
  },
  { key: 'lastUsedOn', label: LABELS.lastUsedOn, aliases: ['Letzte Verwendung'], type: 'date' },
] as const satisfies readonly ColumnSpec[];

type Rows = readonly { readonly line: number; readonly values: RowValues<typeof COLUMNS> }[];

export const accountTable = defineTableImporter({
  format: 'partner-bank-account-table',
  title: TITLE,
  right: 'payments:write',
  readRight: 'payments:read',
  repeatable: true,
  columns: COLUMNS,
  inspect: ({ rows }) => ({
    partners: rows.map(({ values }) => ({
      number: values.partner,
      name: values.accountHolder ?? '',
    })),
  }),
  preview: (context, { rows }) => planAccounts(context, rows),
});

async function planAccounts(context: Context, rows: Rows): Promise<Plan> {
  const known = await lockAccounts(context);
  const accountsOf = Map.groupBy(known, ({ partner }) => partner);
  const read = convertRows(rows, ({ line, values }) => {
    const filled = Object.entries(values).filter(([, value]) => value !== undefined);
    const fields = parseRow(partnerBankAccountApi.create.body, Object.fromEntries(filled), COLUMNS);
    const own = accountsOf.get(fields.partner) ?? [];
    const account = accountFor(fields, own);
    // The partner's next row must see that the main account is taken.
    if (account?.isMain) own[0] = account;
    return { line, account };
  });
  const changed = read.rows.flatMap(({ line, account }) => (account ? { line, account } : []));
  const replaced = new Set(changed.map(({ account }) => account.id));
  const checkUnique = uniquenessAmong([
    ...known.filter(({ id }) => !replaced.has(id)),
    ...changed.map(({ account }) => account),
  ]);
  const checked = convertRows(changed, (row) => {
    checkUnique(row.account);
    return row;
  });
  return {
    faults: [...read.faults, ...checked.faults],
    unchanged: read.rows.length - changed.length,
    sample: sampleOf(checked.rows, [
      { label: LABELS.partner, width: 14, value: ({ account }) => account.partner },
      { label: wording('Name', 'Name'), value: ({ account }) => account.partnerName },
      { label: LABELS.iban, value: ({ account }) => account.iban },
      { label: LABELS.mandateId, value: ({ account }) => account.mandateId },
      { label: LABELS.signedOn, type: 'date', value: ({ account }) => account.signedOn },
    ]),
    async run(progress) {
      for (const [index, { account }] of checked.rows.entries()) {
        await storeAccount(context, account);

        if (index % 100 === 0) await progress(index / checked.rows.length);
      }
      return { links: [{ label: TITLE, link: reportLink('partner-bank-accounts', {}) }] };
    },
  };
}

/** Undefined if the row says nothing new. */
function accountFor(
  fields: NewPartnerBankAccount,
  own: readonly KnownAccount[],
): KnownAccount | undefined {
  const [main] = own;
  if (!main) throw partnerUnknown(fields.partner).at('partner');
  const before = own.find(({ iban }) => iban === fields.iban);
  if (!before) return newAccount(main, fields);
  if (Object.entries(fields).every(([name, value]) => Reflect.get(before, name) === value))
    return undefined;
  return { ...before, ...fields, version: before.version + 1 };
}
