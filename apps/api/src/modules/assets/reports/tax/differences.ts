import { BOOK_LABELS } from '@kontor/contracts/assets';
import type { YearValues } from '@kontor/domain/assets';
import type { FiscalYear } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { defineReport, parameter } from '#platform/reports';
import { loadHeld, type AssetHead } from '../../plans/held.ts';
import { accumulatedOf } from '../register.ts';
import { amountColumn, NUMBER_RANGE, YEAR, yearOf } from '../selection.ts';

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

export interface Compared {
  readonly asset: AssetHead;
  readonly tax: (key: Amount) => Money;
  readonly commercial: (key: Amount) => Money;
}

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

export async function compareBooks(context: Context, year: FiscalYear): Promise<Compared[]> {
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
