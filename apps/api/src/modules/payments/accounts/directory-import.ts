// The bank directory of the Bundesbank or the OeNB is kept, and brings the partners' BICs up to date.

import { defineError } from '@kontor/domain/errors';
import { compact, formatIban, isBic } from '@kontor/domain/identifiers';
import { wording } from '@kontor/domain/wording';
import type { ColumnSpec, RowValues } from '@kontor/formats/tables';
import type { Context } from '#platform/context';
import { convertRows, defineTableImporter, sampleOf, type Plan } from '#platform/imports';
import { reportLink } from '#platform/reports';
import { lockAccounts, storeAccount } from './changes.ts';
import { keyOfBank, keyOfIban, storeDirectory } from './directory.ts';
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
  hasOtherColumns: true,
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
    const { bankName: name, town } = values;
    return { line, name, town, bic, key: keyOfBank(bic.slice(4, 6), values.bankCode) };
  });
  const byCode = Map.groupBy(
    banks.rows.filter(({ bic }) => bic),
    ({ key }) => key,
  );
  const changes = (await lockAccounts(context)).flatMap((account) => {
    const listed = byCode.get(keyOfIban(account.iban ?? '')) ?? [];
    const isCurrent = listed.some(({ bic }) => inFull(bic) === inFull(account.bic ?? ''));
    return listed[0] && !isCurrent ? { ...listed[0], account } : [];
  });
  const headOffices = [...byCode.values()].flatMap((listed) => listed.slice(0, 1));

  return {
    faults: banks.faults,
    unchanged: banks.rows.length - headOffices.length,
    facts: [{ label: wording('Geänderte BICs', 'BICs changed'), value: String(changes.length) }],
    sample: sampleOf(changes, [
      { label: wording('Name', 'Name'), value: ({ account }) => account.partnerName },
      { label: LABELS.iban, value: ({ account }) => formatIban(account.iban ?? '') },
      { label: BANK, value: ({ name, town }) => [name, town].filter(Boolean).join(', ') },
      {
        label: wording('BIC bisher', 'Former BIC'),
        width: 13,
        value: ({ account }) => account.bic,
      },
      { label: wording('BIC neu', 'New BIC'), width: 13, value: ({ bic }) => bic },
    ]),
    async run() {
      await storeDirectory(context, headOffices);
      for (const { account, bic } of changes) {
        await storeAccount(context, { ...account, bic, version: account.version + 1 });
      }
      return { links: [{ label: accountReport.title, link: reportLink(accountReport.key, {}) }] };
    },
  };
}

/** A BIC of eight characters means the head office. */
function inFull(bic: string): string {
  return bic.padEnd(11, 'X');
}
