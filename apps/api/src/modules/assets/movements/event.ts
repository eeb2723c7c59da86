// Movements that are entered together, with the plans and postings that they would give.

import type { AssetMovement } from '@kontor/contracts/assets';
import {
  DISPOSALS,
  fiscalYearOn,
  postingsOfLine,
  splitAmong,
  type MovementKind,
} from '@kontor/domain/assets';
import { monthOf, type CalendarDate } from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import { amountOf } from '@kontor/domain/explanation';
import { ownerOf, type Owner } from '#modules/ledger';
import type { Context } from '#platform/context';
import type { VoucherDraft } from '@kontor/domain/ledger';
import { v7 as uuid } from 'uuid';
import { lineOf, planYears, type PlannedYears } from '../plans/stored.ts';
import { accountsOf, type Posting } from '../postings/postings.ts';
import { findAssets, type WholeAsset } from '../records/assets.ts';
import { checkOpen, type Frame } from '../checks/frame.ts';

export interface Change {
  readonly asset: WholeAsset;
  readonly added: readonly AssetMovement[];
  readonly years: PlannedYears;
}

export interface AssetEvent {
  readonly id: string;
  readonly frame: Frame;
  readonly date: CalendarDate;
  readonly changes: readonly Change[];
  readonly deactivate: boolean | undefined;
  readonly warnings: readonly KontorError[];
  readonly invoice?: VoucherDraft;
}

const assetUnknown = defineError('asset-unknown', () => ({
  de: 'Diese Anlage gibt es nicht. Wählen Sie eine andere.',
  en: 'There is no such asset. Choose another one.',
}));

/** The link from a voucher leads to the first of the assets. */
export function ownerOfEvent(eventId: string, assetId: string): Owner {
  return ownerOf('asset-movement', `${assetId}/${eventId}`);
}

export async function assetAt(
  context: Context,
  id: string,
  ...path: (string | number)[]
): Promise<WholeAsset> {
  const [asset] = await findAssets(context, { id });
  if (!asset) throw assetUnknown().at(...path);
  return asset;
}

/** A movement on the last day is a closing entry, which a locked month does not stop. */
export function isYearEnd({ holder }: Frame, kind: MovementKind, date: CalendarDate): boolean {
  return !DISPOSALS.includes(kind) && fiscalYearOn(holder.fiscalYears, date).end === date;
}

export function checkDate(frame: Frame, date: CalendarDate, yearEnd: boolean): void {
  checkOpen(frame, date, 'date');
  const refusal = attempt(() => frame.calendar.fiscalYearIdFor(date, yearEnd));
  if (refusal instanceof KontorError) throw refusal.unplaced().at('date');
}

export function movementOf(
  fields: Pick<AssetMovement, 'eventId' | 'kind' | 'date'> & Partial<AssetMovement>,
): AssetMovement {
  return {
    id: uuid(),
    amount: '0.00',
    commercialAmount: null,
    proceeds: null,
    depreciation: null,
    accumulated: null,
    commercialAccumulated: null,
    start: null,
    account: null,
    otherAssetId: null,
    text: null,
    ...fields,
  };
}

export function withMovements(asset: WholeAsset, added: readonly AssetMovement[]): WholeAsset {
  return { ...asset, movements: [...asset.movements, ...added] };
}

export function changeOf(frame: Frame, asset: WholeAsset, added: readonly AssetMovement[]): Change {
  return { asset, added, years: planYears(withMovements(asset, added), frame) };
}

export function postingsOf(
  { frame: { settings }, date }: AssetEvent,
  { asset, added, years }: Change,
): Posting[] {
  const year = years[settings.postedBook].filter(({ start, end }) => start <= date && date <= end);
  const { id: assetId, number, name } = asset;
  return added.flatMap(({ id, account }) => {
    const line = lineOf(year, id);
    const dues = line ? postingsOfLine(line, accountsOf(asset, settings), account) : [];
    return dues.flatMap(({ due, ...posting }) =>
      splitAmong(amountOf(due), asset.assignments, [monthOf(date)]).map((part) => ({
        assetId,
        number,
        name,
        ...posting,
        ...part,
      })),
    );
  });
}
