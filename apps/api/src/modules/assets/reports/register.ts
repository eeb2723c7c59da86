import { DEPRECIATION_PURPOSES, standingAt, type Book } from '@kontor/domain/assets';
import { monthOf, type FiscalYear, type Month } from '@kontor/domain/calendar';
import { decimal, Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { defineReport, parameter } from '#platform/reports';
import { loadPosted, totalOf, type Posting } from '../postings/postings.ts';
import { ASSET_COLUMNS } from '../records/listing.ts';
import { loadSettings } from '../settings/settings.ts';
import {
  amountColumn,
  BOOK,
  condense,
  CONDENSING,
  COUNT,
  HIDE_LOW_VALUE,
  ORDER,
  rowOf,
  selectAssets,
  YEAR,
  yearOf,
  type AssetRow,
  type Selected,
} from './selection.ts';

const AMOUNTS = {
  openingCost: amountColumn('AHK Anfang', 'Opening cost', 12),
  closingCost: amountColumn('AHK', 'Cost', 12),
  openingAccumulated: amountColumn('AfA kum. Anfang', 'Opening accum.', 15),
  openingValue: amountColumn('BW Anfang', 'Opening', 12),
  additions: amountColumn('Zugang', 'Additions', 10),
  transfers: amountColumn('Umb. AHK', 'Cost moved'),
  transferredValue: amountColumn('Umb. BW', 'Value moved'),
  writeUp: amountColumn('Zuschreibung', 'Write-ups', 12),
  other: amountColumn('Umb./Zus.', 'Other', 10),
  disposedCost: amountColumn('Abgang AHK', 'Cost gone'),
  disposalDepreciation: amountColumn('Abgangs-AfA', 'Until disposal', 13),
  disposedValue: amountColumn('Abgang', 'Disposed', 9),
  charge: amountColumn('AfA', 'Charge', 10),
  closingAccumulated: amountColumn('AfA kum.', 'Accum.', 12),
  closingValue: amountColumn('Buchwert', 'Book value', 12),
  due: amountColumn('AfA bisher', 'Due so far', 10),
  unposted: amountColumn('Zu buchen', 'To post', 10),
  periodValue: amountColumn('BW Monat', 'Month end', 12),
};
type Amount = keyof typeof AMOUNTS;
type Amounts = Partial<Record<Amount, string | Money | null>>;

const OF_YEAR: readonly Amount[] = [
  'closingCost',
  'openingValue',
  'additions',
  'other',
  'disposedValue',
  'charge',
  'closingValue',
];
const OF_PERIOD: readonly Amount[] = [
  'closingCost',
  'openingValue',
  'additions',
  'charge',
  'due',
  'unposted',
  'periodValue',
];
const DETAILS: readonly Amount[] = [
  'openingCost',
  'openingAccumulated',
  'transfers',
  'transferredValue',
  'writeUp',
  'disposedCost',
  'disposalDepreciation',
  'disposedValue',
  'closingAccumulated',
  'closingValue',
];

export const register = defineReport({
  key: 'asset-register',
  title: wording('Anlagenverzeichnis', 'Asset register'),
  description: wording(
    'Anschaffungskosten, AfA und Buchwert jeder Anlage',
    'Cost, depreciation and book value of each asset',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    to: YEAR,
    book: BOOK,
    ...ORDER,
    ...CONDENSING,
    hideLowValue: HIDE_LOW_VALUE,
    details: parameter.flag(wording('Alle Spalten', 'All columns')),
  },
  async rows(context, options) {
    const { to, book, details } = options;
    const year = await yearOf(context, to);
    const isPeriod = to < monthOf(year.end);
    const posted = isPeriod ? await postedInYear(context, book, year) : undefined;
    const rows = (await selectAssets(context, book, year, options, isPeriod)).map(
      (
        one,
      ): AssetRow &
        Amounts &
        Record<'inService' | 'lifeYears' | 'remainingYears' | 'account', string | null> => ({
        ...one.values,
        ...rowOf(one),
        account: one.asset.account,
        inService: one.asset.inService,
        lifeYears: one.asset.lifeYears,
        remainingYears: inYears(one.values.remainingMonths),
        other:
          one.values.writeUp === '0.00'
            ? one.values.transferredValue
            : Money.of(one.values.writeUp).plus(Money.of(one.values.transferredValue)),
        ...(details && accumulatedOf(one)),
        ...(isPeriod && periodOf(one, to, posted)),
      }),
    );
    return condense(rows, options, shownAmounts(isPeriod, details));
  },
  group: ({ heading }) => heading,
  async headings(context, { to, details, totalsOnly, mergeParts }) {
    const shown: string[] = shownAmounts(to < monthOf((await yearOf(context, to)).end), details);
    const hidden = [
      ...Object.keys(AMOUNTS).filter((key) => !shown.includes(key)),
      ...(details ? [] : ['account', 'lifeYears']),
      ...(details || totalsOnly || mergeParts ? [] : ['count']),
      ...(totalsOnly ? ['number', 'account', 'inService', 'lifeYears', 'remainingYears'] : []),
    ];
    return Object.fromEntries(hidden.map((key) => [key, null]));
  },
  columns: {
    ...ASSET_COLUMNS,
    count: COUNT,
    account: { label: wording('Konto', 'Account'), type: 'text', width: 7 },
    inService: { label: wording('In Betrieb', 'In service'), type: 'date' },
    lifeYears: { label: wording('ND', 'Life'), type: 'number', width: 4 },
    remainingYears: { label: wording('RND', 'Left'), type: 'number', width: 4 },
    ...AMOUNTS,
  },
  notes: async () => [
    wording(
      'Werte zum Ende des Wirtschaftsjahres; RND ist die Restnutzungsdauer in Jahren. Ein früherer Monat zeigt auch die bis dahin fällige AfA.',
      'Values at the end of the fiscal year; Left is the remaining life in years. An earlier month also shows the depreciation due by then.',
    ),
  ],
});

function shownAmounts(isPeriod: boolean, details: boolean): Amount[] {
  const usual = isPeriod ? OF_PERIOD : OF_YEAR;
  return details
    ? [...new Set([...usual.filter((key) => key !== 'other'), ...DETAILS])]
    : [...usual];
}

function inYears(months: string): string {
  return decimal(months).dividedBy(12).toDecimalPlaces(1).toFixed();
}

export function accumulatedOf({
  values,
}: Pick<Selected, 'values'>): Record<'openingAccumulated' | 'closingAccumulated', Money> {
  return {
    openingAccumulated: Money.of(values.openingCost).minus(Money.of(values.openingValue)),
    closingAccumulated: Money.of(values.closingCost).minus(Money.of(values.closingValue)),
  };
}

function periodOf(
  { asset, values }: Selected,
  month: Month,
  posted: Map<string, Posting[]> | undefined,
): Amounts {
  const { due, value } = standingAt(values, month, asset.rounding);
  return {
    due,
    periodValue: value,
    unposted: posted ? due.minus(totalOf(posted.get(asset.id) ?? [])) : null,
  };
}

/** Undefined for the book that is not posted. */
async function postedInYear(
  context: Context,
  book: Book,
  { start, end }: FiscalYear,
): Promise<Map<string, Posting[]> | undefined> {
  if ((await loadSettings(context)).postedBook !== book) return undefined;
  const postings = await loadPosted(context, monthOf(start), monthOf(end));
  const charged = postings.filter(({ purpose }) =>
    DEPRECIATION_PURPOSES.some((one) => one === purpose),
  );
  return Map.groupBy(charged, ({ assetId }) => assetId);
}
