// What the reports on assets share: year and book, order and range, and condensing.

import { ASSET_FIELD_LABELS as LABELS, BOOK_LABELS } from '@kontor/contracts/assets';
import { assignmentOn, type Book } from '@kontor/domain/assets';
import { lastDayOf, monthOf, type FiscalYear, type Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { wording, type Wording } from '@kontor/domain/wording';
import { fiscalYearAround } from '#modules/companies';
import type { Context } from '#platform/context';
import { parameter } from '#platform/reports';
import { loadHeld, type AssetHead, type Held } from '../plans/held.ts';
import { loadSettings } from '../settings/settings.ts';

const ORDERS = {
  account: wording('Konto', 'Account'),
  number: wording('Nummer', 'Number'),
  group: LABELS.groupCode,
  costCentre: LABELS.costCentre,
  location: LABELS.location,
  groupAndCostCentre: wording('Gruppe, Kostenstelle', 'Group, cost centre'),
  costCentreAndGroup: wording('Kostenstelle, Gruppe', 'Cost centre, group'),
};

const SEVERAL = wording('Diverse', 'Several');
const NONE = wording('Ohne Angabe', 'Not assigned');

export const YEAR = parameter.month(wording('Bis', 'To'), async (context) =>
  monthOf((await fiscalYearAround(context)).end),
);

export const BOOK = {
  ...parameter.choice(wording('Bereich', 'Book'), BOOK_LABELS),
  fallback: async (context: Context): Promise<Book> => (await loadSettings(context)).postedBook,
};

export const ORDER = {
  by: parameter.choice(wording('Gliedern nach', 'Order by'), ORDERS),
  fromKey: parameter.text(wording('Ab Konto, Gruppe …', 'From account etc.')),
  toKey: parameter.text(wording('Bis Konto, Gruppe …', 'To account etc.')),
};

export const NUMBER_RANGE = {
  fromNumber: parameter.text(wording('Ab Nummer', 'From number')),
  toNumber: parameter.text(wording('Bis Nummer', 'Up to number')),
};

export const CONDENSING = {
  mergeParts: parameter.flag(wording('Subanlagen zusammenfassen', 'Merge sub-assets')),
  totalsOnly: parameter.flag(wording('Nur Summen', 'Totals only')),
};

export const HIDE_LOW_VALUE = parameter.flag(
  wording('Ohne GWG der Vorjahre', 'Without earlier low-value assets'),
);

export interface Selection {
  readonly by: keyof typeof ORDERS;
  readonly fromKey?: string | undefined;
  readonly toKey?: string | undefined;
  readonly hideLowValue?: boolean;
}

export interface Selected extends Held {
  readonly heading: string;
}

export type AssetRow = {
  readonly id: string | null;
  readonly mainId: string | null;
  readonly number: string;
  readonly name: string;
  readonly heading: string;
  readonly count: number;
};

export const COUNT = {
  label: wording('Anz.', 'Count'),
  type: 'integer',
  width: 5,
  total: true,
} as const;

export function amountColumn(
  de: string,
  en: string,
  width = 11,
): { label: Wording; type: 'money'; width: number; total: true } {
  return { label: wording(de, en), type: 'money', width, total: true };
}

export function yearOf(context: Context, month: Month): Promise<FiscalYear> {
  return fiscalYearAround(context, lastDayOf(month));
}

export function costCentreOf(
  { assignments }: Pick<AssetHead, 'assignments'>,
  { end }: FiscalYear,
  { language }: Context,
): string {
  const [share, other] = assignmentOn(assignments, end)?.shares ?? [];
  return other ? SEVERAL[language] : (share?.costCentre ?? '');
}

/** The assets held in the year, in the chosen order and range. */
export async function selectAssets(
  context: Context,
  book: Book,
  year: FiscalYear,
  selection: Selection,
  withLines = false,
): Promise<Selected[]> {
  const { by, fromKey = '', toKey, hideLowValue } = selection;
  const names = await loadNames(context);
  const keysOf = (asset: AssetHead): [kind: string, key: string][] => {
    const group: [string, string] = ['group', asset.groupCode ?? ''];
    switch (by) {
      case 'account':
      case 'number':
        return [[by, asset[by]]];
      case 'group':
        return [group];
      case 'location':
        return [[by, assignmentOn(asset.assignments, year.end)?.location ?? '']];
      default: {
        const centre: [string, string] = ['costCentre', costCentreOf(asset, year, context)];
        return {
          costCentre: [centre],
          groupAndCostCentre: [group, centre],
          costCentreAndGroup: [centre, group],
        }[by];
      }
    }
  };

  const selected = (await loadHeld(context, book, year, { withLines })).flatMap((held) => {
    const keys = keysOf(held.asset);
    const key = keys[0]?.[1] ?? '';
    if (key < fromKey || (toKey !== undefined && toKey < key)) return [];
    const isSpent = held.values.openingValue === '0.00' && held.values.additions === '0.00';
    if (hideLowValue && held.asset.method === 'low-value' && isSpent) return [];
    const parts = keys.map(
      ([kind, one]) =>
        `${one} ${names.get(`${kind} ${one}`) ?? ''}`.trim() || NONE[context.language],
    );
    return { ...held, heading: by === 'number' ? '' : parts.join(', ') };
  });
  return selected.toSorted((a, b) => Number(a.heading > b.heading) - Number(a.heading < b.heading));
}

export function rowOf({ asset: { id, mainId, number, name }, heading }: Selected): AssetRow {
  return { id, mainId, number, name, heading, count: 1 };
}

/** Sums the `amounts` of sub-assets into their main asset's row, or of all rows under one heading. */
export function condense<Row extends AssetRow>(
  rows: Row[],
  { mergeParts, totalsOnly }: { mergeParts?: boolean; totalsOnly?: boolean },
  amounts: readonly (keyof Row)[],
): (AssetRow & Partial<Row>)[] {
  if (!mergeParts && !totalsOnly) return rows;
  const groups = Map.groupBy(rows, (row) =>
    totalsOnly ? row.heading : `${row.heading} ${row.mainId ?? row.id}`,
  );
  return [...groups.values()].flatMap((members) => {
    const lead = members.find(({ mainId }) => !mainId) ?? members[0];
    if (!lead) return [];
    const sums = amounts.map((key) => [
      key,
      Money.sum(members.map((row) => Money.of(String(row[key] ?? 0)))),
    ]);
    const head = totalsOnly
      ? { id: null, mainId: null, number: '', name: lead.heading, heading: '' }
      : lead;
    return { ...head, ...Object.fromEntries(sums), count: members.length };
  });
}

async function loadNames({ db, companyId }: Context): Promise<Map<string, string>> {
  const accounts = await db.account.findMany({
    where: { companyId, controlAccount: null },
    select: { number: true, name: true },
  });
  const groups = await db.assetGroup.findMany({ where: { companyId } });
  const centres = await db.dimension.findMany({ where: { companyId, kind: 'costCentre' } });
  return new Map([
    ...accounts.map(({ number, name }) => [`account ${number}`, name] as const),
    ...groups.map(({ code, name }) => [`group ${code}`, name] as const),
    ...centres.map(({ code, name }) => [`costCentre ${code}`, name] as const),
  ]);
}
