// How assets appear in the export, the search and the change log.

import {
  ASSET_CLASS_LABELS,
  ASSET_FIELD_LABELS as LABELS,
  BOOK_LABELS,
  DISPOSAL_RULE_LABELS,
  FIRST_YEAR_RULE_LABELS,
  METHOD_LABELS,
  ROUNDING_LABELS,
  type AssetField,
} from '@kontor/contracts/assets';
import type { Link } from '@kontor/contracts/endpoint';
import { wording } from '@kontor/domain/wording';
import type { ChangeField, ChangeSubject } from '#platform/changes';
import { defineReport } from '#platform/reports';
import type { Search } from '#platform/search';
import type { Prisma } from '#prisma';
import { findAssets } from './assets.ts';
import { wordAssignments, wordCustomFields } from './wording.ts';

function linkToAsset({ id }: { id: string }): Link {
  return { target: 'asset', key: id };
}

export const ASSET_COLUMNS = {
  number: {
    label: wording('Nr.', 'No.'),
    type: 'text',
    width: 8,
    link: (row: { id: string | null }): Link | undefined =>
      row.id ? linkToAsset({ id: row.id }) : undefined,
  },
  name: { label: LABELS.name, type: 'text', width: 30 },
} as const;

export const assetReport = defineReport({
  key: 'assets',
  title: wording('Anlagenstamm', 'Asset records'),
  description: wording(
    'Alle Anlagen mit Konten und Methode',
    'All assets with accounts and method',
  ),
  section: 'master-data',
  right: 'assets:read',
  parameters: {},
  async rows(context) {
    const assets = await findAssets(context);
    return assets.map(({ tax, commercial: _commercial, ...asset }) => ({
      ...asset,
      method: METHOD_LABELS[tax.method][context.language],
      lifeYears: tax.lifeYears,
    }));
  },
  columns: {
    ...ASSET_COLUMNS,
    supplier: { label: LABELS.supplier, type: 'text', width: 20 },
    account: { label: wording('Konto', 'Account'), type: 'text', width: 7 },
    expenseAccount: { label: wording('AfA-Konto', 'Expense'), type: 'text', width: 9 },
    acquired: { label: LABELS.acquired, type: 'date', width: 11 },
    inService: { label: LABELS.inService, type: 'date', width: 13 },
    method: { label: LABELS.method, type: 'text', width: 18 },
    lifeYears: { label: wording('Jahre', 'Years'), type: 'number', width: 5 },
    cost: { label: LABELS.cost, type: 'money', width: 17, total: true },
  },
});

export function matching(text: Prisma.StringFilter<'Asset'>): Prisma.AssetWhereInput {
  return { OR: [{ number: text }, { name: text }, { searchTerm: text }, { serialNumber: text }] };
}

export const assetSearch: Search = {
  right: 'assets:read',
  async find(context, { anywhere, take }) {
    const assets = await findAssets(context, { ...matching(anywhere), active: true }, take);
    return assets.map((asset) => ({
      title: `${asset.number} ${asset.name}`,
      description: ASSET_CLASS_LABELS[asset.assetClass][context.language],
      link: linkToAsset(asset),
    }));
  },
};

function typed(
  type: 'money' | 'number',
  fields: readonly AssetField[],
): Record<string, ChangeField> {
  return Object.fromEntries(fields.map((field) => [field, { label: LABELS[field], type }]));
}

/** For assets, their groups and the settings alike. */
export const LOGGED_FIELDS: Readonly<Record<string, ChangeField>> = {
  ...LABELS,
  assetClass: { label: LABELS.assetClass, choices: ASSET_CLASS_LABELS },
  method: { label: LABELS.method, choices: METHOD_LABELS },
  firstYearRule: { label: LABELS.firstYearRule, choices: FIRST_YEAR_RULE_LABELS },
  disposalRule: { label: LABELS.disposalRule, choices: DISPOSAL_RULE_LABELS },
  rounding: { label: LABELS.rounding, choices: ROUNDING_LABELS },
  postedBook: { label: LABELS.postedBook, choices: BOOK_LABELS },
  ...typed('number', [
    'priorUseYears',
    'lifeYears',
    'commercialLifeYears',
    'remainingYears',
    'ratePercent',
    'livingArea',
    'allowancePercent',
    'earlyPercent',
    'imputedLifeYears',
    'acquisitionIndex',
    'replacementIndex',
    'assessedFloorPercent',
  ]),
  ...typed('money', [
    'cost',
    'annualAmount',
    'memoValue',
    'stopValue',
    'scrapValue',
    'investmentDeduction',
    'openingValue',
    'disposedCost',
    'earlyReserve',
    'hiddenReserve',
    'listPrice',
    'leasePrice',
    'leaseResidual',
    'assessedValue',
  ]),
};

export const assetSubject: ChangeSubject = {
  key: 'asset',
  label: wording('Anlage', 'Asset'),
  right: 'assets:read',
  async title({ db }, ids) {
    // This context names no company; row-level security keeps to the one whose log is read.
    const assets = await db.asset.findMany({ where: { id: { in: ids } } });
    return new Map(assets.map(({ id, number, name }) => [id, `${number} ${name}`]));
  },
  fields: {
    ...LOGGED_FIELDS,
    assignments: { label: LABELS.assignments, word: wordAssignments },
    customFields: { label: LABELS.customFields, word: wordCustomFields },
  },
};

export const assetSubjects: ChangeSubject[] = [
  assetSubject,
  {
    ...assetSubject,
    key: 'asset-commercial',
    label: wording('Anlage im Handelsrecht', 'Asset in the commercial book'),
  },
];
