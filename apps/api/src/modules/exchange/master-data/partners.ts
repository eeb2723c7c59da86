// Customers and suppliers from any file.

import { ACCOUNT_KIND_LABELS, partnerApi, type NewPartner } from '@kontor/contracts/companies';
import type { ImportOptions } from '@kontor/contracts/exchange';
import { defineError } from '@kontor/domain/errors';
import { isPartnerKind } from '@kontor/domain/ledger';
import { partnerKindOf, type Chart } from '@kontor/domain/ledger/charts';
import { wording } from '@kontor/domain/wording';
import type { RowValues } from '@kontor/formats/tables';
import {
  changePartner,
  createPartners,
  findPartners,
  getCompany,
  loadBooks,
} from '#modules/companies';
import type { Context } from '#platform/context';
import { convertRows, parseRow, sampleOf, type Plan, type ShownColumn } from '#platform/imports';
import type { Progress } from '#platform/jobs';
import { reportLink } from '#platform/reports';
import { differences, keptWarning, numberOfOtherKind, onceEach } from './known-records.ts';
import { PARTNER_COLUMNS, PARTNER_LABELS as LABELS } from './partner-columns.ts';

export interface PartnerRow {
  readonly line: number;
  readonly values: Partial<RowValues<typeof PARTNER_COLUMNS>>;
}

const PARTNERS_PER_STATEMENT = 2000;

const SHOWN: ShownColumn<{ partner: NewPartner }>[] = [
  { label: LABELS.number, width: 8, value: ({ partner }) => partner.number },
  { label: LABELS.name, width: 30, value: ({ partner }) => partner.name },
  { label: LABELS.kind, width: 10, value: (row, to) => ACCOUNT_KIND_LABELS[row.partner.kind][to] },
  { label: LABELS.street, width: 22, value: ({ partner }) => partner.street },
  { label: LABELS.postcode, width: 9, value: ({ partner }) => partner.postcode },
  { label: LABELS.town, width: 14, value: ({ partner }) => partner.town },
  { label: LABELS.iban, width: 30, value: ({ partner }) => partner.iban },
];

const kindUnclear = defineError('import-partner-kind-unclear', () =>
  wording(
    'Art: Die Nummer sagt nicht, ob das ein Kunde oder ein Lieferant ist. Tragen Sie es in der Spalte „Art“ ein.',
    'Kind: the number does not say whether this is a customer or a supplier. Enter that in the column “Kind”.',
  ),
);

export async function planPartners(
  context: Context,
  rows: readonly PartnerRow[],
  { updateExisting }: ImportOptions,
): Promise<Plan> {
  const { chart } = await getCompany(context);
  const { accounts } = await loadBooks(context);
  const names = new Set(Array.from(accounts.values(), nameKey));
  const checkOnce = onceEach();

  const { rows: parsed, faults } = convertRows(rows, ({ line, values }) => {
    const partner = toPartner(chart, values);
    if (partner.number === undefined) return { line, partner, known: names.has(nameKey(partner)) };
    const account = accounts.get(partner.number);
    if (account && !isPartnerKind(account.kind)) throw numberOfOtherKind(account).at('number');
    checkOnce(partner.number, line);
    return { line, partner, known: account !== undefined };
  });
  const known = parsed.filter((row) => row.known);
  const fresh = parsed.filter((row) => !row.known);
  const stored = new Map((await findPartners(context)).map((record) => [record.number, record]));
  const differing = known.flatMap((row) => {
    // The kind may only follow from the number, and the old one has postings behind it.
    const { number = '', kind: _kind, ...stated } = row.partner;
    const record = stored.get(number);
    const changes = record && differences(stated, record);
    return changes ? { ...row, record, changes } : [];
  });
  const updated = updateExisting ? differing : [];

  return {
    faults,
    unchanged: known.length - updated.length,
    warnings: keptWarning(updateExisting ? [] : differing),
    decisions: { differing: differing.length },
    sample: sampleOf<(typeof fresh)[number]>([...fresh, ...updated], SHOWN),
    async run(progress) {
      const partners = fresh.map(({ partner }) => partner);
      await storePartners(context, partners, progress);
      for (const { record, changes } of updated) {
        await changePartner(context, record.id, { ...changes, version: record.version });
      }
      const label = wording('Kunden und Lieferanten', 'Customers and suppliers');
      return { links: [{ label, link: reportLink('partners', {}) }] };
    },
  };
}

export async function storePartners(
  context: Context,
  partners: readonly NewPartner[],
  progress?: Progress,
): Promise<void> {
  // Those with a number go first, so that no free number is handed out that a later row names.
  const ordered = partners.toSorted((a, b) => Number(!a.number) - Number(!b.number));
  for (let done = 0; done < ordered.length; done += PARTNERS_PER_STATEMENT) {
    await progress?.(done / ordered.length);
    await createPartners(context, ordered.slice(done, done + PARTNERS_PER_STATEMENT));
  }
}

function toPartner(chart: Chart, values: PartnerRow['values']): NewPartner {
  const kind = values.kind ?? partnerKindOf(chart, values.number ?? '');
  if (!kind) throw kindUnclear().at('kind');
  // A spreadsheet drops the zero that eastern German postcodes start with.
  const isGerman = values.country?.toUpperCase() === 'DE';
  const postcode = isGerman ? values.postcode?.replace(/^\d{4}$/, '0$&') : values.postcode;
  const discountPercent = values.discountPercent?.toFixed();
  const partner = { ...values, kind, postcode, discountPercent };
  return parseRow(partnerApi.create.body, partner, PARTNER_COLUMNS);
}

/** A row without a number is known by its kind and name. */
function nameKey({ kind, name }: { kind: string; name: string }): string {
  return `${kind} ${name.toLowerCase()}`;
}
