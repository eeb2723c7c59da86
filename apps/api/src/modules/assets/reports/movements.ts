import { ADDITIONS, DISPOSALS, LINE_LABELS, TRANSFERS } from '@kontor/domain/assets';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { ASSET_COLUMNS } from '../records/listing.ts';
import { ACTION, DATE, TEXT } from './columns.ts';
import { loadTexts } from './history.ts';
import { amountColumn, BOOK, ORDER, rowOf, selectAssets, YEAR, yearOf } from './selection.ts';

export const movementList = defineReport({
  key: 'asset-movements',
  title: wording('Zugänge und Abgänge', 'Additions and disposals'),
  description: wording(
    'Zugänge, Abgänge und Umbuchungen eines Jahres, mit Gewinn und Verlust',
    "A year's additions, disposals and transfers, with gain and loss",
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    to: YEAR,
    book: BOOK,
    ...ORDER,
    additions: parameter.flag(wording('Zugänge', 'Additions'), true),
    disposals: parameter.flag(wording('Abgänge', 'Disposals'), true),
    transfers: parameter.flag(wording('Umbuchungen', 'Transfers'), true),
  },
  async rows(context, options) {
    const { additions, disposals, transfers } = options;
    const kinds = [additions && ADDITIONS, disposals && DISPOSALS, transfers && TRANSFERS].flatMap(
      (some) => some || [],
    );
    const texts = await loadTexts(context);
    const selected = await selectAssets(
      context,
      options.book,
      await yearOf(context, options.to),
      options,
      true,
    );
    return selected.flatMap((one) =>
      one.values.lines
        .filter(({ kind }) => kinds.includes(kind))
        .map(({ kind, date, movementId = '', costChange, valueChange, proceeds }) => {
          const value = DISPOSALS.includes(kind) ? Money.of(valueChange).negated() : null;
          const result = value && Money.of(proceeds ?? 0).minus(value);
          return {
            ...rowOf(one),
            date,
            action: [LINE_LABELS[kind][context.language], texts.get(movementId)]
              .filter(Boolean)
              .join(': '),
            cost: costChange,
            value,
            proceeds,
            gain: result?.isPositive() ? result : null,
            loss: result?.isNegative() ? result.negated() : null,
          };
        }),
    );
  },
  group: ({ heading }) => heading,
  columns: {
    ...ASSET_COLUMNS,
    date: DATE,
    action: { ...TEXT, label: ACTION, width: 24 },
    cost: amountColumn('AHK', 'Cost'),
    value: amountColumn('Buchwert', 'Book value', 10),
    proceeds: amountColumn('Erlös', 'Proceeds', 10),
    gain: amountColumn('Gewinn', 'Gain', 9),
    loss: amountColumn('Verlust', 'Loss', 9),
  },
});
