// From a movement as it is typed to those of each asset that it touches.

import type { AssetMovement, NewMovement } from '@kontor/contracts/assets';
import { required } from '@kontor/contracts/endpoint';
import { costHeld, DISPOSALS, fiscalYearOn, VALUATIONS } from '@kontor/domain/assets';
import { defineError, KontorError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { accumulatedOf, lineOf } from '../plans/stored.ts';
import { findAssets, type WholeAsset } from '../records/assets.ts';
import { loadFrame, type Frame } from '../checks/frame.ts';
import {
  assetAt,
  changeOf,
  checkDate,
  isYearEnd,
  movementOf,
  type AssetEvent,
  type Change,
} from './event.ts';
import { warningsOf } from './warnings.ts';

const SIGNED: readonly NewMovement['kind'][] = [
  'addition',
  'subsequent-cost',
  'adjustment',
  'partial-disposal',
];

const notPositive = defineError('asset-amount-not-positive', () => ({
  de: 'Geben Sie den Betrag ohne Vorzeichen ein.',
  en: 'Enter the amount without a sign.',
}));

const targetIsSource = defineError('asset-transfer-to-itself', () => ({
  de: 'Eine Anlage lässt sich nicht auf sich selbst umbuchen. Wählen Sie ein anderes Ziel.',
  en: 'An asset cannot be transferred to itself. Choose another target.',
}));

const onlyInTransfer = defineError('asset-further-without-transfer', () => ({
  de: 'Nur eine Umbuchung nimmt weitere Anlagen mit. Erfassen Sie die Bewegung je Anlage.',
  en: 'Only a transfer takes further assets along. Enter the movement for each asset.',
}));

const namedTwice = defineError('asset-transferred-twice', () => ({
  de: 'Diese Anlage oder eine ihrer Subanlagen wird schon umgebucht. Entfernen Sie die Zeile.',
  en: 'This asset or one of its sub-assets is already being transferred. Remove the line.',
}));

export async function prepareMovement(context: Context, typed: NewMovement): Promise<AssetEvent> {
  const { kind, date, deactivate } = typed;
  const frame = await loadFrame(context);
  const asset = await assetAt(context, typed.assetId, 'assetId');
  checkDate(frame, date, isYearEnd(frame, kind, date));
  checkAmounts(typed, asset);

  const eventId = uuid();
  const own = await changesOf(context, frame, eventId, typed, asset);
  for (const [index, id] of (typed.furtherAssetIds ?? []).entries()) {
    const path = ['furtherAssetIds', index];
    const further = await assetAt(context, id, ...path);
    if (kind !== 'transfer-out') throw onlyInTransfer().at(...path);
    const whole = { ...typed, amount: undefined };
    const added = await changesOf(context, frame, eventId, whole, further).catch(
      (error: unknown) => {
        throw error instanceof KontorError ? error.unplaced().at(...path) : error;
      },
    );
    if (added.some((one) => own.some((other) => other.asset.id === one.asset.id))) {
      throw namedTwice().at(...path);
    }
    own.push(...added);
  }

  const changes = kind === 'transfer-out' ? await withTarget(context, frame, typed, own) : own;
  return {
    id: eventId,
    frame,
    date,
    changes,
    deactivate,
    warnings: await warningsOf(context, frame, changes),
  };
}

/** Of one asset and, where they leave with it, its sub-assets. */
async function changesOf(
  context: Context,
  frame: Frame,
  eventId: string,
  typed: NewMovement,
  asset: WholeAsset,
): Promise<Change[]> {
  const { kind, date } = typed;
  const leaves = kind === 'transfer-out' || DISPOSALS.includes(kind);
  const parts =
    leaves && typed.withSubAssets ? await findAssets(context, { mainId: asset.id }) : [];
  const sources = [asset, ...parts.filter((part) => !costHeld(part).isZero())];
  const amounts = splitByCost(typed.amount, sources);
  const proceeds = splitByCost(typed.proceeds, sources);
  return sources.map((source, index) => {
    const amount = kind === 'disposal' ? undefined : amounts[index];
    const movement = movementOf({
      eventId,
      kind,
      date,
      text: typed.text ?? null,
      amount: amount ?? (leaves ? costHeld(source) : Money.zero).toString(),
      commercialAmount: commercialAmountOf(typed),
      proceeds: DISPOSALS.includes(kind) ? (proceeds[index] ?? '0.00') : null,
      depreciation:
        kind === 'partial-disposal' && index === 0 ? (typed.depreciation ?? null) : null,
      start: startOf(frame, typed, source),
    });
    return changeOf(frame, source, [movement]);
  });
}

function checkAmounts({ kind, amount, commercialAmount }: NewMovement, asset: WholeAsset): void {
  const isWhole = kind === 'disposal' || (kind === 'transfer-out' && amount === undefined);
  const amounts = Object.entries({
    amount,
    ...(VALUATIONS.includes(kind) && { commercialAmount }),
  });
  if (!isWhole && amounts.every(([, value]) => Money.of(value ?? 0).isZero()))
    throw required().at('amount');
  if (SIGNED.includes(kind) || asset.assetClass === 'grant') return;
  for (const [field, value] of amounts) if (value?.startsWith('-')) throw notPositive().at(field);
}

function splitByCost(
  amount: string | undefined,
  assets: readonly WholeAsset[],
): (string | undefined)[] {
  const costs = assets.map(costHeld);
  if (amount === undefined || assets.length === 1 || Money.sum(costs).isZero()) return [amount];
  return Money.of(amount)
    .allocate(costs.map(({ decimal }) => decimal))
    .map(String);
}

/** § 6b EStG is a matter of the tax book. */
function commercialAmountOf({ kind, commercialAmount }: NewMovement): string | null {
  if (!VALUATIONS.includes(kind)) return null;
  return commercialAmount ?? (kind === 'reserve-deduction' ? '0.00' : null);
}

/** In Germany, cost of a later year counts for all of that year (R 7.4 Abs. 9 EStR). */
function startOf(
  { holder, settings }: Frame,
  typed: NewMovement,
  asset: WholeAsset,
): string | null {
  const { start } = fiscalYearOn(holder.fiscalYears, typed.date);
  if (typed.kind === 'transfer-out') return settings.transfersProRata ? null : start;
  if (typed.kind !== 'subsequent-cost') return null;
  return typed.start ?? (holder.country === 'DE' && asset.acquired < start ? start : null);
}

/** The target gets, in each book, exactly the cost and the depreciation that leave the sources. */
async function withTarget(
  context: Context,
  frame: Frame,
  { targetId }: NewMovement,
  sources: readonly Change[],
): Promise<Change[]> {
  if (!targetId) throw required().at('targetId');
  if (sources.some(({ asset }) => asset.id === targetId)) throw targetIsSource().at('targetId');
  const target = await assetAt(context, targetId, 'targetId');

  const arriving: AssetMovement[] = [];
  const leaving = sources.map((source) => {
    const added = source.added.map(({ id, ...movement }) => {
      const [tax, commercial] = [source.years.tax, source.years.commercial].map((years) =>
        lineOf(years, id),
      );
      if (!tax) throw required().at('amount');
      const moved = {
        ...movement,
        accumulated: accumulatedOf(tax).toString(),
        commercialAccumulated: accumulatedOf(commercial).toString(),
      };
      const [amount, commercialAmount] = [tax, commercial].map((line) =>
        Money.of(line?.costChange ?? 0)
          .negated()
          .toString(),
      );
      arriving.push(
        movementOf({
          ...moved,
          kind: 'transfer-in',
          amount,
          commercialAmount,
          otherAssetId: source.asset.id,
        }),
      );
      return { ...moved, id, account: target.account, otherAssetId: target.id };
    });
    return { ...source, added };
  });
  return [...leaving, changeOf(frame, target, arriving)];
}
