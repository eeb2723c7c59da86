// The bank directory of the Bundesbank or the OeNB brings the partners' BICs up to date.
// It is applied, not kept.

import { defineError } from '@kontor/domain/errors';
import { compact, formatIban, isBic } from '@kontor/domain/identifiers';
import { wording } from '@kontor/domain/wording';
import type { ColumnSpec, RowValues } from '@kontor/formats/tables';
import type { Context } from '#platform/context';
import { convertRows, defineTableImporter, sampleOf, type Plan } from '#platform/imports';
import { reportLink } from '#platform/reports';
import type { KnownAccount } from './accounts.ts';
import { lockAccounts, storeAccount, storeAtPartner } from './changes.ts';
import { ACCOUNT_LABELS as LABELS, accountReport } from './listing.ts';

const BANK = wording('Bankenname', 'Bank name');

const COLUMNS = [
  {
    key: 'bankCode',
    label: wording('Bankleitzahl', 'Bank code'),
    aliases: ['BLZ'],
    type: 'identifier',
    required: true,
  },
  { key: 'bankName', label: BANK, aliases: ['Bezeichnung'], type: 'text', required: true },
  { key: 'postcode', label: wording('PLZ', 'Postcode'), type: 'text' },
  { key: 'town', label: wording('Ort', 'Town'), type: 'text' },
  // Branches have none of their own.
  { key: 'bic', label: LABELS.bic, aliases: ['SWIFT-Code', 'SWIFT'], type: 'identifier' },
] as const satisfies readonly ColumnSpec[];

type Rows = readonly { readonly line: number; readonly values: RowValues<typeof COLUMNS> }[];

/** How many digits the bank code has, which follows an IBAN's check digits. */
const CODE_LENGTHS: Readonly<Record<string, number>> = { AT: 5, DE: 8 };

const notABic = defineError('directory-bic-invalid', (bic: string) => ({
  de: `„${bic}“ ist kein BIC; er hat 8 oder 11 Zeichen.`,
  en: `“${bic}” is not a BIC, which has 8 or 11 characters.`,
}));

const notABankCode = defineError('directory-bank-code-invalid', (code: string) => ({
  de: `„${code}“ ist keine Bankleitzahl; sie besteht aus bis zu acht Ziffern.`,
  en: `“${code}” is not a bank code, which consists of up to eight digits.`,
}));

export const bankDirectory = defineTableImporter({
  format: 'bank-directory',
  title: wording('Bankenverzeichnis (BICs)', 'Bank directory (BICs)'),
  right: 'payments:write',
  readRight: 'payments:read',
  repeatable: true,
  columns: COLUMNS,
  inspect: ({ rows }) => ({
    accounts: rows.map(({ values }) => ({ number: values.bankCode, name: values.bankName })),
  }),
  preview: (context, { rows }) => planBics(context, rows),
});

async function planBics(context: Context, rows: Rows): Promise<Plan> {
  const banks = convertRows(rows, ({ line, values }) => {
    const bic = compact(values.bic ?? '');
    if (bic && !isBic(bic)) throw notABic(bic).at('bic');
    if (!/^\d{1,8}$/.test(values.bankCode)) throw notABankCode(values.bankCode).at('bankCode');
    const country = bic.slice(4, 6);
    return {
      ...values,
      line,
      bic,
      key: country + values.bankCode.padStart(CODE_LENGTHS[country] ?? 0, '0'),
    };
  });
  const byCode = Map.groupBy(banks.rows, ({ key }) => key);
  const changes = (await lockAccounts(context)).flatMap((account) => {
    const listed = byCode.get(bankKeyOf(account.iban ?? '')) ?? [];
    const isCurrent = listed.some(({ bic }) => inFull(bic) === inFull(account.bic ?? ''));
    return listed[0] && !isCurrent ? { ...listed[0], account } : [];
  });

  return {
    faults: banks.faults,
    unchanged: banks.rows.length - new Set(changes.map(({ line }) => line)).size,
    sample: sampleOf(changes, [
      { label: wording('Name', 'Name'), value: ({ account }) => account.partnerName },
      { label: LABELS.iban, value: ({ account }) => formatIban(account.iban ?? '') },
      { label: BANK, value: ({ bankName, town }) => [bankName, town].filter(Boolean).join(', ') },
      {
        label: wording('BIC bisher', 'Former BIC'),
        width: 13,
        value: ({ account }) => account.bic,
      },
      { label: wording('BIC neu', 'New BIC'), width: 13, value: ({ bic }) => bic },
    ]),
    async run() {
      for (const { account, bic } of changes) await storeBic(context, account, bic);
      return { links: [{ label: accountReport.title, link: reportLink(accountReport.key, {}) }] };
    },
  };
}

function storeBic(context: Context, account: KnownAccount, bic: string): Promise<void> {
  if (account.isMain) return storeAtPartner(context, { ...account, bic });
  return storeAccount(context, { ...account, bic, version: account.version + 1 });
}

function bankKeyOf(iban: string): string {
  const country = iban.slice(0, 2);
  return country + iban.slice(4, 4 + (CODE_LENGTHS[country] ?? 0));
}

/** A BIC of eight characters means the head office. */
function inFull(bic: string): string {
  return bic.padEnd(11, 'X');
}
