import { BOOK_LABELS, PURPOSE_LABELS, RUN_KIND_LABELS, RUN_KINDS } from '@kontor/contracts/assets';
import {
  ADDITIONS,
  DISPOSALS,
  LINE_LABELS,
  POSTING_PURPOSES,
  TRANSFERS,
  type LineValues,
} from '@kontor/domain/assets';
import { firstDayOf, lastDayOf, monthOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import { readChoice, readMoney } from '#platform/database';
import { defineReport, parameter } from '#platform/reports';
import { storedPlans } from '../plans/years.ts';
import { loadFrame } from '../records/frame.ts';
import { ASSET_COLUMNS } from '../records/listing.ts';
import { amountColumn, BOOK, ORDER, rowOf, selectAssets, YEAR, yearOf } from './selection.ts';

export const NUMBER_RANGE = {
  fromNumber: parameter.text(wording('Ab Nummer', 'From number')),
  toNumber: parameter.text(wording('Bis Nummer', 'Up to number')),
};

const ALL = wording('Alle', 'All');
const ACTION = wording('Vorgang', 'Action');
const DATE = { label: wording('Datum', 'Date'), type: 'date' } as const;
const TEXT = { label: wording('Text', 'Text'), type: 'text', width: 20 } as const;
const REVERSAL = wording('Storno', 'Reversal');
const UNDONE = wording('zurückgenommen', 'undone');
const MOVEMENT = wording('Bewegung', 'Movement');

export interface HistoryLine extends Pick<LineValues, 'kind' | 'date'> {
  readonly text: string | null;
  readonly cost: Money;
  readonly tax: Money;
  readonly commercial: Money;
}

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

export const postingJournal = defineReport({
  key: 'asset-journal',
  title: wording('Anlagenjournal', 'Asset journal'),
  description: wording(
    'Was Läufe und Bewegungen je Anlage gebucht und zurückgenommen haben',
    'What runs and movements have posted and taken back, by asset',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    ...MONTH_RANGE,
    ...NUMBER_RANGE,
    action: parameter.choice(ACTION, { all: ALL, ...PURPOSE_LABELS }),
    account: parameter.account(wording('Konto', 'Account')),
    costCentre: parameter.text(wording('Kostenstelle', 'Cost centre')),
  },
  async rows(
    { db, companyId, language },
    { from, to, fromNumber, toNumber, action, account, costCentre },
  ) {
    const postings = await db.assetPosting.findMany({
      where: {
        companyId,
        costCentre,
        month: { gte: from, lte: to },
        number: { gte: fromNumber, lte: toNumber },
        purpose: action === 'all' ? { not: 'imputed' } : action,
        ...(account && { OR: [{ debitAccount: account }, { creditAccount: account }] }),
      },
      include: { run: true },
      orderBy: [{ number: 'asc' }, { month: 'asc' }, { id: 'asc' }],
    });
    return postings.flatMap(({ run, assetId: id, month, purpose, reverses, ...posting }) => {
      const origin = run ? RUN_KIND_LABELS[readChoice(RUN_KINDS, run.kind)] : MOVEMENT;
      const subject = reverses ? REVERSAL : PURPOSE_LABELS[readChoice(POSTING_PURPOSES, purpose)];
      const text = `${origin[language]}: ${subject[language]}`;
      const row = {
        ...posting,
        id,
        date: lastDayOf(month),
        text,
        amount: readMoney(posting.amount),
      };
      return run?.undoneAt
        ? [row, { ...row, text: `${text}, ${UNDONE[language]}`, amount: row.amount.negated() }]
        : row;
    });
  },
  columns: {
    ...ASSET_COLUMNS,
    date: DATE,
    text: { ...TEXT, width: 34 },
    debitAccount: { label: wording('Soll', 'Debit'), type: 'text', width: 7 },
    creditAccount: { label: wording('Haben', 'Credit'), type: 'text', width: 7 },
    costCentre: { label: wording('KSt.', 'Centre'), type: 'text', width: 7 },
    amount: amountColumn('Betrag', 'Amount', 12),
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

async function loadTexts({ db, companyId }: Context): Promise<Map<string, string | null>> {
  const movements = await db.assetMovement.findMany({
    where: { companyId, text: { not: null } },
    select: { id: true, text: true },
  });
  return new Map(movements.map(({ id, text }) => [id, text]));
}
