// What the tax return takes from the assets: the two books compared, and what lies outside both.

import { BOOK_LABELS } from '@kontor/contracts/assets';
import {
  fiscalYearOn,
  leasingItem,
  luxuryCut,
  valuesIn,
  type YearValues,
} from '@kontor/domain/assets';
import { addDays, type FiscalYear } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording, type Wording } from '@kontor/domain/wording';
import { loadFiscalYears } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineReport, parameter } from '#platform/reports';
import { loadHeld, type AssetHead } from '../plans/held.ts';
import { ASSET_COLUMNS } from '../records/listing.ts';
import { NUMBER_RANGE } from './journals.ts';
import { accumulatedOf } from './register.ts';
import { loadReserves } from './reserves.ts';
import { amountColumn, YEAR, yearOf } from './selection.ts';
import { loadAllowances, loadTaxed } from './tax-facts.ts';

const AMOUNTS = {
  openingValue: amountColumn('BW Anfang', 'Opening', 12),
  openingAccumulated: amountColumn('Kum. Anfang', 'Open. accum.', 12),
  additions: amountColumn('Zugang', 'Additions', 10),
  disposedValue: amountColumn('Abgang', 'Disposed', 9),
  transferredValue: amountColumn('Umb.', 'Moved', 10),
  writeUp: amountColumn('Zuschr.', 'Write-up', 8),
  charge: amountColumn('AfA', 'Charge', 10),
  closingValue: amountColumn('Buchwert', 'Book value', 12),
  closingAccumulated: amountColumn('AfA kum.', 'Accum.'),
};
type Amount = keyof typeof AMOUNTS;
const KEYS = Object.keys(AMOUNTS).filter((key): key is Amount => key in AMOUNTS);

interface Compared {
  readonly asset: AssetHead;
  readonly tax: (key: Amount) => Money;
  readonly commercial: (key: Amount) => Money;
}

type Adjustment = readonly [
  asset: Pick<AssetHead, 'id' | 'number' | 'name'>,
  reason: Wording,
  amount: Money,
];

const DIFFERENCE = wording('Differenz', 'Difference');
const TOTAL = wording('Alle Anlagen', 'All assets');

export const bookDifferences = defineReport({
  key: 'asset-differences',
  title: wording('Differenzliste', 'Tax against commercial'),
  description: wording(
    'Steuerrecht und Handelsrecht je Anlage im Vergleich',
    'The tax book and the commercial book of each asset compared',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    to: YEAR,
    ...NUMBER_RANGE,
    differingOnly: parameter.flag(wording('Nur mit Differenz', 'Only where they differ'), true),
  },
  async rows(context, { to, fromNumber = '', toNumber, differingOnly }) {
    const compared = (await compareBooks(context, await yearOf(context, to)))
      .filter(({ asset: { number } }) => fromNumber <= number && number <= (toNumber ?? number))
      .filter(
        ({ tax, commercial }) =>
          !differingOnly || KEYS.some((key) => !tax(key).equals(commercial(key))),
      );
    const all =
      (book: 'tax' | 'commercial') =>
      (key: Amount): Money =>
        Money.sum(compared.map((one) => one[book](key)));
    const blocks = [
      ...compared.map(({ asset, ...books }) => ({
        heading: `${asset.number} ${asset.name}`,
        ...books,
      })),
      ...(compared.length > 1
        ? [{ heading: TOTAL[context.language], tax: all('tax'), commercial: all('commercial') }]
        : []),
    ];
    return blocks.flatMap(({ heading, tax, commercial }) => {
      const rows = [
        [BOOK_LABELS.tax, tax],
        [BOOK_LABELS.commercial, commercial],
        [DIFFERENCE, (key: Amount) => tax(key).minus(commercial(key))],
      ] as const;
      return rows.map(([book, amount]) => ({
        heading,
        book: book[context.language],
        ...Object.fromEntries(KEYS.map((key) => [key, amount(key)])),
      }));
    });
  },
  group: ({ heading }) => heading,
  columns: {
    book: { label: wording('Bereich', 'Book'), type: 'text', width: 20 },
    ...Object.fromEntries(KEYS.map((key) => [key, { ...AMOUNTS[key], total: undefined }])),
  },
});

export const taxAdjustments = defineReport({
  key: 'asset-tax-adjustments',
  title: wording('Mehr-Weniger-Rechnung der Anlagen', 'Tax adjustments of the assets'),
  description: wording(
    'Vom handelsrechtlichen zum steuerlichen Gewinn; ein Plus erhöht ihn',
    'From the commercial to the taxable profit; a plus raises it',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: { to: YEAR },
  async rows(context, { to }) {
    const year = await yearOf(context, to);
    const expense = (book: Compared['tax']): Money =>
      book('charge').plus(book('disposedValue')).minus(book('writeUp'));
    const reason = wording(
      'Abweichende AfA und Buchwertabgänge',
      'Different depreciation and disposals',
    );
    const adjustments: Adjustment[] = [
      ...(await compareBooks(context, year)).map(({ asset, tax, commercial }): Adjustment => [
        asset,
        reason,
        expense(commercial).minus(expense(tax)),
      ]),
      ...(await ofCars(context, year)),
      ...(await loadAllowances(context, year)).map(({ asset, claimed, addedBack }): Adjustment => [
        asset,
        wording('Investitionsfreibetrag', 'Investment allowance'),
        addedBack.minus(claimed),
      ]),
      ...(await loadReserves(context, year)).map(({ asset, kind, added, released }): Adjustment => [
        asset,
        kind,
        released.minus(added),
      ]),
    ];
    return adjustments
      .filter(([, , amount]) => !amount.isZero())
      .map(([{ id, number, name }, why, amount]) => ({
        id,
        number,
        name,
        amount,
        heading: why[context.language],
      }));
  },
  group: ({ heading }) => heading,
  columns: { ...ASSET_COLUMNS, amount: amountColumn('Mehr oder weniger', 'More or less', 18) },
});

async function compareBooks(context: Context, year: FiscalYear): Promise<Compared[]> {
  const tax = await loadHeld(context, 'tax', year, { withLines: false });
  const commercial = await loadHeld(context, 'commercial', year, { withLines: false });
  const [inTax, inCommercial] = [tax, commercial].map(
    (held) => new Map(held.map(({ asset, values }) => [asset.id, values])),
  );
  const reader = (values: YearValues | undefined): Compared['tax'] => {
    const amounts = values && { ...values, ...accumulatedOf({ values }) };
    return (key) => Money.of(String(amounts?.[key] ?? 0));
  };
  const assets = [...tax, ...commercial.filter(({ asset }) => !inTax?.has(asset.id))];
  return assets.map(({ asset }) => ({
    asset,
    tax: reader(inTax?.get(asset.id)),
    commercial: reader(inCommercial?.get(asset.id)),
  }));
}

async function ofCars(context: Context, year: FiscalYear): Promise<Adjustment[]> {
  const known = await loadFiscalYears(context);
  const before = fiscalYearOn(known, addDays(year.start, -1));
  const cars = await loadTaxed(context, { assetClass: { in: ['car', 'zero-emission-car'] } });
  return [
    ...cars.map((car): Adjustment => {
      const values = valuesIn(car.years, year);
      return [
        car.asset,
        wording('Luxustangente', 'Luxury cut'),
        values ? luxuryCut(car, values) : Money.zero,
      ];
    }),
    ...cars.map((car): Adjustment => [
      car.asset,
      wording('Leasing-Aktivposten', 'Leasing asset item'),
      leasingItem(car, known, year).minus(leasingItem(car, known, before)),
    ]),
  ];
}
