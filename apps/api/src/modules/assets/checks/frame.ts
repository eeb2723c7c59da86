// What every change of an asset is checked against.

import type { AssetSettings } from '@kontor/contracts/assets';
import type { AssetHolder } from '@kontor/domain/assets';
import { formatDate, lastDayOf, type CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { loadPostingCalendar, type PostingCalendar } from '#modules/ledger';
import { requireRight, type Context } from '#platform/context';
import { loadHolder } from '../settings/holder.ts';
import { loadSettings } from '../settings/settings.ts';

export interface Frame {
  readonly holder: Required<AssetHolder>;
  readonly settings: AssetSettings;
  readonly calendar: PostingCalendar;
  /** The end of the latest year that an annual run has fixed or the ledger has finalised. */
  readonly fixedUntil: CalendarDate | undefined;
}

export const yearFixed = defineError(
  'asset-year-fixed',
  (until: CalendarDate) => ({
    de: `Die Anlagen sind bis zum ${formatDate(until, 'de')} abgeschlossen, und das würde ihre Werte bis dahin ändern. Erfassen Sie eine Bewegung im offenen Jahr oder nehmen Sie den Abschluss zurück.`,
    en: `The assets are fixed up to ${formatDate(until, 'en')}, and this would change their values until then. Enter a movement in the open year, or reopen the fixed one.`,
  }),
  'conflict',
);

export async function loadFrame(context: Context): Promise<Frame> {
  const { db, companyId } = context;
  const calendar = await loadPostingCalendar(context);
  const annual = await db.depreciationRun.findFirst({
    where: { companyId, kind: 'annual', undoneAt: null },
    orderBy: { month: 'desc' },
  });
  const month = [annual?.month ?? '', calendar.finalisedUntil ?? ''].toSorted().at(-1);
  return {
    holder: await loadHolder(context),
    settings: await loadSettings(context),
    calendar,
    fixedUntil: month ? lastDayOf(month) : undefined,
  };
}

export function checkOpen({ fixedUntil }: Frame, date: CalendarDate, ...field: string[]): void {
  if (fixedUntil && date <= fixedUntil) throw yearFixed(fixedUntil).at(...field);
}

export function checkMayChange(context: Context, asset: { restricted?: boolean }): void {
  if (asset.restricted) requireRight(context, 'periods:write');
}
