// What the tax return takes from the assets: the difference of the books, and what lies outside both.

import { fiscalYearOn, leasingItem, luxuryCut, valuesIn } from '@kontor/domain/assets';
import { addDays, type FiscalYear } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording, type Wording } from '@kontor/domain/wording';
import { loadFiscalYears } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineReport } from '#platform/reports';
import type { AssetHead } from '../../plans/held.ts';
import { ASSET_COLUMNS } from '../../records/listing.ts';
import { compareBooks, type Compared } from './differences.ts';
import { loadReserves } from './reserves.ts';
import { amountColumn, YEAR, yearOf } from '../selection.ts';
import { loadAllowances, loadTaxed } from './tax-facts.ts';

type Adjustment = readonly [
  asset: Pick<AssetHead, 'id' | 'number' | 'name'>,
  reason: Wording,
  amount: Money,
];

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
