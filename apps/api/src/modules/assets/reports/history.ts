import { BOOK_LABELS } from '@kontor/contracts/assets';
import { LINE_LABELS, type LineValues } from '@kontor/domain/assets';
import { firstDayOf, monthOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineReport, parameter } from '#platform/reports';
import { storedPlans } from '../plans/years.ts';
import { loadFrame } from '../checks/frame.ts';
import { ASSET_COLUMNS } from '../records/listing.ts';
import { ACTION, ALL, DATE, TEXT } from './columns.ts';
import { amountColumn, NUMBER_RANGE } from './selection.ts';

export interface HistoryLine extends Pick<LineValues, 'kind' | 'date'> {
  readonly text: string | null;
  readonly cost: Money;
  readonly tax: Money;
  readonly commercial: Money;
}

export const historyJournal = defineReport({
  key: 'asset-history',
  title: wording('Anlagenentwicklung', 'Asset history'),
  description: wording(
    'Jede Änderung von Kosten und Buchwert, in beiden Bereichen',
    'Every change of cost and book value, in both books',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    ...MONTH_RANGE,
    ...NUMBER_RANGE,
    action: parameter.choice(ACTION, { all: ALL, ...LINE_LABELS }),
    fixedOnly: parameter.flag(wording('Nur abgeschlossene Jahre', 'Fixed years only')),
  },
  async rows(context, { from, to, fromNumber, toNumber, action, fixedOnly }) {
    const { db, companyId } = context;
    const where = { companyId, number: { gte: fromNumber, lte: toNumber } };
    const assets = await db.asset.findMany({
      where,
      select: { id: true, number: true, name: true },
      orderBy: { number: 'asc' },
    });
    const { fixedUntil = '' } = await loadFrame(context);
    const histories = await loadHistories(context, assets);
    return assets.flatMap((asset) =>
      (histories.get(asset.id) ?? [])
        .filter(
          ({ date }) =>
            firstDayOf(from) <= date && monthOf(date) <= to && (!fixedOnly || date <= fixedUntil),
        )
        .filter(({ kind }) => action === 'all' || kind === action)
        .map((line) => ({ ...asset, ...line, action: LINE_LABELS[line.kind][context.language] })),
    );
  },
  columns: {
    ...ASSET_COLUMNS,
    date: DATE,
    action: { ...TEXT, label: ACTION },
    text: TEXT,
    cost: amountColumn('AHK', 'Cost', 12),
    tax: { ...amountColumn('', '', 12), label: BOOK_LABELS.tax },
    commercial: { ...amountColumn('', '', 15), label: BOOK_LABELS.commercial },
  },
});

/** Each asset's lines by date, with both books side by side. */
export async function loadHistories(
  context: Context,
  assets: readonly { id: string }[],
): Promise<Map<string, HistoryLine[]>> {
  const ids = assets.map(({ id }) => id);
  const plans = {
    tax: await storedPlans(context, 'tax', ids),
    commercial: await storedPlans(context, 'commercial', ids),
  };
  const texts = await loadTexts(context);
  function historyOf(id: string): HistoryLine[] {
    const lines = new Map<string, HistoryLine>();
    for (const book of ['tax', 'commercial'] as const) {
      for (const { kind, date, movementId = '', ...change } of (plans[book].get(id) ?? []).flatMap(
        (year) => year.lines,
      )) {
        const key = `${date} ${kind} ${movementId}`;
        const text = texts.get(movementId) ?? null;
        const line = lines.get(key) ?? {
          kind,
          date,
          text,
          cost: Money.of(change.costChange),
          tax: Money.zero,
          commercial: Money.zero,
        };
        lines.set(key, { ...line, [book]: line[book].plus(Money.of(change.valueChange)) });
      }
    }
    return [...lines.values()].toSorted((a, b) => a.date.localeCompare(b.date));
  }
  return new Map(ids.map((id) => [id, historyOf(id)]));
}

export async function loadTexts({ db, companyId }: Context): Promise<Map<string, string | null>> {
  const movements = await db.assetMovement.findMany({
    where: { companyId, text: { not: null } },
    select: { id: true, text: true },
  });
  return new Map(movements.map(({ id, text }) => [id, text]));
}
