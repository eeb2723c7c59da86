// Several fiscal years side by side, from the stored plans.

import { ASSET_FIELD_LABELS as LABELS } from '@kontor/contracts/assets';
import { fiscalYearOn } from '@kontor/domain/assets';
import {
  addDays,
  firstDayOf,
  fiscalYearName,
  monthOf,
  type FiscalYear,
  type Month,
} from '@kontor/domain/calendar';
import type { Money } from '@kontor/domain/money';
import { wording, type Wording } from '@kontor/domain/wording';
import { fiscalYearAround, loadFiscalYears } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineReport, parameter } from '#platform/reports';
import { ASSET_COLUMNS } from '../records/listing.ts';
import {
  amountColumn,
  BOOK,
  condense,
  CONDENSING,
  costCentreOf,
  ORDER,
  rowOf,
  selectAssets,
  type AssetRow,
} from './selection.ts';

type YearKey = `year${number}`;
type ForecastRow = AssetRow &
  Record<'costCentre' | 'lifeYears' | 'inService' | 'cost', string | null> &
  Record<YearKey, string | Money>;

const YEAR_KEYS = Array.from({ length: 20 }, (_, index): YearKey => `year${index + 1}`);

const FROM = parameter.month(wording('Von', 'From'), async (context) =>
  monthOf((await fiscalYearAround(context)).start),
);

function span(...counts: number[]): ReturnType<typeof parameter.choice<string>> {
  const choices = counts.map((years): [number, Wording] => [
    years,
    wording(`${years} Jahre`, `${years} years`),
  ]);
  return parameter.choice(wording('Zeitraum', 'Span'), Object.fromEntries(choices));
}

export const forecast = defineReport({
  key: 'depreciation-forecast',
  title: wording('AfA-Vorschau', 'Depreciation forecast'),
  description: wording(
    'Die geplante AfA der kommenden Wirtschaftsjahre',
    'The planned depreciation of the coming fiscal years',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: { from: FROM, years: span(5, 10, 15, 20), book: BOOK, ...ORDER, ...CONDENSING },
  async rows(context, options) {
    const rows = new Map<string, ForecastRow>();
    for (const [index, year] of (await yearsFrom(context, options)).entries()) {
      for (const one of await selectAssets(context, options.book, year, options)) {
        const { asset, values } = one;
        if (values.charge === '0.00') continue;
        const { lifeYears, inService } = asset;
        const cost = values.closingCost === '0.00' ? values.openingCost : values.closingCost;
        const row = rows.get(asset.id) ?? {
          ...rowOf(one),
          costCentre: costCentreOf(asset, year, context),
          lifeYears,
          inService,
          cost,
        };
        rows.set(asset.id, { ...row, [`year${index + 1}`]: values.charge });
      }
    }
    const ordered = [...rows.values()].toSorted((a, b) => a.heading.localeCompare(b.heading));
    return condense(ordered, options, ['cost', ...YEAR_KEYS]);
  },
  group: ({ heading }) => heading,
  async headings(context, options) {
    const names = (await yearsFrom(context, options)).map(fiscalYearName);
    return Object.fromEntries(
      YEAR_KEYS.map((key, index) => [
        key,
        names[index] ? wording(names[index], names[index]) : null,
      ]),
    );
  },
  columns: {
    ...ASSET_COLUMNS,
    costCentre: { label: wording('KSt.', 'Centre'), type: 'text', width: 7 },
    lifeYears: { label: wording('ND', 'Life'), type: 'number', width: 4 },
    inService: { label: wording('In Betrieb', 'In service'), type: 'date' },
    cost: amountColumn('AHK', 'Cost', 12),
    ...Object.fromEntries(YEAR_KEYS.map((key) => [key, amountColumn(key, key, 10)])),
  },
});

export const analysis = defineReport({
  key: 'asset-analysis',
  title: wording('Anlagen über die Jahre', 'Assets over the years'),
  description: wording(
    'Zugänge, Abgänge, AfA und Buchwert vergangener und künftiger Jahre',
    'Additions, disposals, depreciation and book value of past and future years',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: { from: FROM, years: span(5, 10), book: BOOK, ...ORDER },
  async rows(context, options) {
    const rows = [];
    for (const year of await yearsFrom(context, options)) {
      const selected = await selectAssets(context, options.book, year, options);
      const own = selected.map((one) => ({ ...one.values, ...rowOf(one) }));
      const sums = condense(own, { totalsOnly: options.by !== 'number' }, [
        'additions',
        'disposedValue',
        'charge',
        'closingValue',
      ]);
      rows.push(...sums.map((sum) => ({ ...sum, year: fiscalYearName(year) })));
    }
    return rows;
  },
  group: ({ year }) => year,
  columns: {
    name: { label: LABELS.name, type: 'text', width: 40 },
    year: { label: wording('Jahr', 'Year'), type: 'text', width: 8 },
    additions: amountColumn('Zugänge', 'Additions', 14),
    disposedValue: amountColumn('Abgänge', 'Disposals', 14),
    charge: amountColumn('AfA', 'Depreciation', 14),
    closingValue: { ...amountColumn('Buchwert', 'Book value', 14), total: 'groups' },
  },
  notes: async () => [wording('Abgänge zum Buchwert.', 'Disposals at book value.')],
});

async function yearsFrom(
  context: Context,
  { from, years }: { from: Month; years: string },
): Promise<FiscalYear[]> {
  const known = await loadFiscalYears(context);
  let day = firstDayOf(from);
  return Array.from({ length: Number(years) }, () => {
    const year = fiscalYearOn(known, day);
    day = addDays(year.end, 1);
    return year;
  });
}
