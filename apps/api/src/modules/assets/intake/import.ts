// Assets from other books, one a row. A number that is there already is left alone.

import {
  ASSET_CLASS_LABELS,
  ASSET_FIELD_LABELS as LABELS,
  assetApi,
  METHOD_LABELS,
  valuationsOfGroup,
  type NewAsset,
} from '@kontor/contracts/assets';
import { ASSET_CLASSES, DEPRECIATION_METHODS } from '@kontor/domain/assets';
import { attempt, KontorError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { ColumnSpec, RowValues } from '@kontor/formats/tables';
import {
  convertRows,
  defineTableImporter,
  parseRow,
  sampleOf,
  type ShownColumn,
} from '#platform/imports';
import { reportLink } from '#platform/reports';
import {
  loadIntake,
  prepareAsset,
  storeAssets,
  type Intake,
  type PreparedAsset,
} from './create.ts';

const BOOK_VALUE = wording('Buchwert', 'Book value');

const COLUMNS = [
  {
    key: 'number',
    label: LABELS.number,
    aliases: ['Nr.', 'No.', 'Nummer', 'Anlagennummer'],
    type: 'identifier',
  },
  { key: 'name', label: LABELS.name, aliases: ['Name', 'Anlage'], type: 'text', required: true },
  { key: 'groupCode', label: LABELS.groupCode, aliases: ['Anlagengruppe'], type: 'identifier' },
  {
    key: 'assetClass',
    label: LABELS.assetClass,
    type: 'choice',
    choices: ASSET_CLASSES.map((key) => ({ key, label: ASSET_CLASS_LABELS[key] })),
  },
  { key: 'account', label: LABELS.account, aliases: ['Konto', 'Account'], type: 'identifier' },
  { key: 'expenseAccount', label: LABELS.expenseAccount, aliases: ['Expense'], type: 'identifier' },
  {
    key: 'acquired',
    label: LABELS.acquired,
    aliases: ['Anschaffungsdatum'],
    type: 'date',
    required: true,
  },
  { key: 'inService', label: LABELS.inService, type: 'date' },
  {
    key: 'cost',
    label: LABELS.cost,
    aliases: ['AHK', 'Anschaffungswert'],
    type: 'money',
    required: true,
  },
  {
    key: 'method',
    label: LABELS.method,
    aliases: ['AfA-Art'],
    type: 'choice',
    choices: DEPRECIATION_METHODS.map((key) => ({
      key,
      label: METHOD_LABELS[key],
      aliases: key === 'low-value' ? ['GWG'] : [],
    })),
  },
  {
    key: 'lifeYears',
    label: LABELS.lifeYears,
    aliases: ['Nutzungsdauer', 'ND', 'Jahre', 'Years'],
    type: 'number',
  },
  { key: 'ratePercent', label: LABELS.ratePercent, aliases: ['AfA-Satz', 'Rate'], type: 'percent' },
  { key: 'takenOver', label: LABELS.takenOver, type: 'date' },
  {
    key: 'openingValue',
    label: LABELS.openingValue,
    aliases: [BOOK_VALUE.de, BOOK_VALUE.en, 'Restbuchwert'],
    type: 'money',
  },
  {
    key: 'remainingYears',
    label: LABELS.remainingYears,
    aliases: ['Restnutzungsdauer', 'RND'],
    type: 'number',
  },
  { key: 'commercialLifeYears', label: LABELS.commercialLifeYears, type: 'number' },
  {
    key: 'commercialValue',
    label: wording('Buchwert im Handelsrecht', 'Commercial book value'),
    type: 'money',
  },
  { key: 'disposedCost', label: LABELS.disposedCost, type: 'money' },
  { key: 'memoValue', label: LABELS.memoValue, type: 'money' },
  { key: 'quantity', label: LABELS.quantity, type: 'integer' },
  { key: 'costCentre', label: LABELS.costCentre, type: 'identifier' },
  { key: 'location', label: LABELS.location, type: 'text' },
  { key: 'supplier', label: LABELS.supplier, type: 'text' },
  { key: 'serialNumber', label: LABELS.serialNumber, type: 'identifier' },
] as const satisfies readonly ColumnSpec[];

type Row = PreparedAsset & { line: number };

const SHOWN: ShownColumn<Row>[] = [
  { label: LABELS.number, width: 14, value: ({ asset }) => asset.number },
  { label: LABELS.name, width: 30, value: ({ asset }) => asset.name },
  { label: LABELS.account, width: 12, value: ({ asset }) => asset.account },
  { label: LABELS.acquired, type: 'date', width: 12, value: ({ asset }) => asset.acquired },
  { label: LABELS.cost, type: 'money', width: 18, value: ({ asset }) => asset.cost },
  {
    label: BOOK_VALUE,
    type: 'money',
    value: ({ asset, years }) => (asset.takenOver ? years.tax[0]?.openingValue : asset.cost),
  },
  {
    label: wording('Erste AfA', 'First charge'),
    type: 'money',
    value: ({ years }) => years.tax[0]?.charge,
  },
];

export const assetTable = defineTableImporter({
  format: 'asset-table',
  title: wording('Anlagentabelle', 'Asset table'),
  right: 'assets:write',
  readRight: 'assets:read',
  columns: COLUMNS,
  inspect: ({ rows }) => ({
    assets: rows.map(({ values: { number = null, name, acquired, cost } }) => ({
      number,
      name,
      acquired,
      cost: cost.toString(),
    })),
  }),
  async preview(context, content) {
    const { db, companyId } = context;
    const intake = await loadIntake(context);
    const stored = await db.asset.findMany({ where: { companyId }, select: { number: true } });
    const known = new Set(stored.map(({ number }) => number));
    const fresh = content.rows.filter(({ values }) => !known.has(values.number ?? ''));
    const { rows, faults } = convertRows(fresh, ({ line, values }): Row => {
      const fields = toAsset(
        values,
        intake.groups.find(({ code }) => code === values.groupCode?.toUpperCase()),
      );
      const prepared = attempt(() => prepareAsset(intake, fields));
      // A row has no books: a fault stands in the column of its field.
      if (prepared instanceof KontorError) throw prepared.unplaced().at(...prepared.path.slice(-1));
      return { line, ...prepared };
    });
    return {
      faults,
      unchanged: content.rows.length - fresh.length,
      sample: sampleOf(rows, SHOWN),
      async run(progress) {
        await storeAssets(context, intake, rows, progress);
        const label = wording('Anlagenverzeichnis', 'Asset register');
        return { links: [{ label, link: reportLink('asset-register', {}) }] };
      },
    };
  },
});

function toAsset(values: RowValues<typeof COLUMNS>, group?: Intake['groups'][number]): NewAsset {
  const {
    method,
    lifeYears,
    ratePercent,
    openingValue,
    remainingYears,
    memoValue,
    commercialLifeYears,
    commercialValue,
    costCentre,
    location,
    ...fields
  } = values;
  const tax = {
    ...(group && valuationsOfGroup(group).tax),
    method: method ?? group?.method ?? 'linear',
    lifeYears: lifeYears?.toFixed() ?? group?.lifeYears,
    ratePercent: ratePercent?.toFixed() ?? (method || lifeYears ? undefined : group?.ratePercent),
    openingValue: openingValue?.toString(),
    remainingYears: remainingYears?.toFixed(),
    ...(memoValue && { memoValue: memoValue.toString() }),
  };
  const commercialLife = commercialLifeYears?.toFixed() ?? group?.commercialLifeYears;
  const commercial = {
    ...tax,
    specialPercentByYear: [],
    ...(commercialLife && { lifeYears: commercialLife, remainingYears: undefined }),
    openingValue: commercialValue?.toString(),
  };
  const shares = costCentre ? [{ costCentre, percent: '100' }] : [];
  const asset = {
    ...fields,
    cost: values.cost.toString(),
    disposedCost: values.disposedCost?.toString(),
    tax,
    commercial: commercialLife || commercialValue ? commercial : null,
    assignments:
      costCentre || location ? [{ validFrom: values.acquired, location, shares }] : undefined,
  };
  return parseRow(assetApi.create.body, asset, COLUMNS);
}
