import { standingAt } from '@kontor/domain/assets';
import {
  addDays,
  extendedFiscalYear,
  firstDayOf,
  fiscalYearName,
  monthOf,
  type FiscalYear,
  type Month,
} from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { fiscalYearAround, loadFiscalYears } from '#modules/companies';
import { defineReport, parameter } from '#platform/reports';
import { ASSET_COLUMNS } from '../records/listing.ts';
import { BOOK_PARAMETER, planAssets } from './planned-assets.ts';

const SPANS = Object.fromEntries(
  [5, 10, 15, 20].map((years) => [years, wording(`${years} Jahre`, `${years} years`)]),
);

export const forecast = defineReport({
  key: 'depreciation-forecast',
  title: wording('AfA-Vorschau', 'Depreciation forecast'),
  description: wording(
    'Die geplante AfA der kommenden Wirtschaftsjahre',
    'The planned depreciation of the coming fiscal years',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    from: parameter.month(wording('Von', 'From'), async (context) =>
      monthOf((await fiscalYearAround(context)).start),
    ),
    years: parameter.choice(wording('Zeitraum', 'Span'), SPANS),
    book: BOOK_PARAMETER,
  },
  async rows(context, { from, years, book }) {
    const planned = await planAssets(context, book);
    return yearsFrom(await loadFiscalYears(context), from, Number(years)).flatMap((year) =>
      planned.flatMap(({ asset: { id, number, name, account, inService }, plan }) => {
        const standing = standingAt(plan, year);
        if (!standing || standing.depreciation.isZero()) return [];
        const { cost, depreciation, bookValue } = standing;
        const amounts = { cost, depreciation, bookValue };
        return { year: fiscalYearName(year), id, number, name, account, inService, ...amounts };
      }),
    );
  },
  group: ({ year }) => year,
  columns: {
    ...ASSET_COLUMNS,
    year: { label: wording('Jahr', 'Year'), type: 'text', width: 7 },
    account: { label: wording('Konto', 'Account'), type: 'text', width: 8 },
    inService: { label: wording('In Betrieb', 'In service'), type: 'date' },
    cost: { label: wording('Anschaffungskosten', 'Cost'), type: 'money', width: 17 },
    depreciation: { label: wording('AfA', 'Depreciation'), type: 'money', total: true },
    bookValue: { label: wording('Buchwert am Ende', 'Closing value'), type: 'money', width: 16 },
  },
});

function yearsFrom(known: readonly FiscalYear[], month: Month, count: number): FiscalYear[] {
  if (count === 0) return [];
  const year = extendedFiscalYear(known, firstDayOf(month));
  return [year, ...yearsFrom(known, monthOf(addDays(year.end, 1)), count - 1)];
}
