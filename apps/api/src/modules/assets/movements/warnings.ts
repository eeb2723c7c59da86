// What deserves a second look before a movement is saved.

import { DISPOSALS, fiscalYearOn, valuesIn } from '@kontor/domain/assets';
import { addDays, formatMonth, monthOf, type Month } from '@kontor/domain/calendar';
import { defineError, type KontorError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import type { Frame } from '../checks/frame.ts';
import type { Change } from './event.ts';

const lifeEnded = defineError('asset-life-ended', () => ({
  de: 'Die Nutzungsdauer ist abgelaufen, der Betrag wird daher sofort abgeschrieben. Meist passt eine eigene Anlage besser.',
  en: 'The useful life has ended, so the amount is written off at once. A separate asset usually fits better.',
}));

const startWithinYear = defineError('asset-start-within-year', () => ({
  de: 'Nachträgliche Kosten zählen in Deutschland üblicherweise ab Beginn des Wirtschaftsjahres.',
  en: 'In Germany, subsequent cost usually counts from the start of the fiscal year.',
}));

const postedBeyond = defineError('asset-posted-beyond-disposal', (month: Month) => ({
  de: `Die AfA ist schon bis ${formatMonth(month, 'de')} gebucht. Der nächste Lauf nimmt zurück, was zu viel ist.`,
  en: `Depreciation is already posted up to ${formatMonth(month, 'en')}. The next run takes back what is too much.`,
}));

export async function warningsOf(
  { db, companyId }: Context,
  { holder }: Frame,
  [change]: readonly Change[],
): Promise<KontorError[]> {
  const movement = change?.added[0];
  if (!change || !movement) return [];
  const { kind, date, start } = movement;
  const year = fiscalYearOn(holder.fiscalYears, date);
  if (DISPOSALS.includes(kind)) {
    const month = { gt: monthOf(date), lte: monthOf(year.end) };
    const where = { companyId, kind: 'period', undoneAt: null, month };
    const later = await db.depreciationRun.findFirst({ where, orderBy: { month: 'desc' } });
    return later ? [postedBeyond(later.month)] : [];
  }
  if (kind !== 'subsequent-cost' || year.start <= change.asset.acquired) return [];

  const before = valuesIn(
    change.years.tax,
    fiscalYearOn(holder.fiscalYears, addDays(year.start, -1)),
  );
  const hasEnded =
    before?.remainingMonths === '0' && valuesIn(change.years.tax, year)?.charge !== '0.00';
  return [
    ...(hasEnded ? [lifeEnded()] : []),
    ...(holder.country === 'DE' && start !== year.start ? [startWithinYear()] : []),
  ];
}
