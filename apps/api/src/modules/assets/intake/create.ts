import type { Asset, AssetGroup, NewAsset } from '@kontor/contracts/assets';
import { AssetNumbers } from '@kontor/domain/assets';
import { defineError } from '@kontor/domain/errors';
import { defaultAccountIn } from '@kontor/domain/ledger';
import { loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { alreadyTaken, found } from '#platform/errors';
import type { Progress } from '#platform/jobs';
import { insertYears, planYears, type PlannedYears } from '../plans/stored.ts';
import { findGroups, groupUnknown } from '../settings/groups.ts';
import { findAssets, getAsset, lockAssets, type WholeAsset } from '../records/assets.ts';
import { withDefaults } from './defaults.ts';
import { checkMayChange, checkOpen, loadFrame, type Frame } from '../checks/frame.ts';
import {
  checkAccounts,
  checkAssignments,
  loadReferences,
  type References,
} from '../checks/references.ts';
import { assetRow, valuationRows } from '../records/store.ts';
import { withSupplier } from '../records/supplier.ts';

/** All that new assets are completed from and checked against, loaded once for many. */
export interface Intake {
  readonly frame: Frame;
  readonly references: References;
  readonly usualExpenseAccount: string;
  readonly groups: readonly AssetGroup[];
  readonly mains: readonly WholeAsset[];
  readonly numbers: AssetNumbers;
}

export interface PreparedAsset {
  readonly asset: Asset;
  readonly years: PlannedYears;
}

const ASSETS_PER_STATEMENT = 500;

const mainUnfit = defineError('asset-main-unfit', () => ({
  de: 'Eine Subanlage gehört zu einer vorhandenen Hauptanlage, die selbst keine Subanlage ist.',
  en: 'A sub-asset belongs to an existing main asset that is no sub-asset itself.',
}));

export async function createAsset(context: Context, fields: NewAsset): Promise<WholeAsset> {
  return getAsset(context, found((await createAssets(context, [fields]))[0]).id);
}

export async function createAssets(context: Context, all: readonly NewAsset[]): Promise<Asset[]> {
  const intake = await loadIntake(
    context,
    all.flatMap(({ mainId }) => mainId ?? []),
  );
  const prepared: PreparedAsset[] = [];
  for (const fields of all) {
    checkMayChange(context, fields);
    prepared.push(prepareAsset(intake, await withSupplier(context, fields)));
  }
  return storeAssets(context, intake, prepared);
}

export async function loadIntake(context: Context, mainIds: string[] = []): Promise<Intake> {
  const { db, companyId } = context;
  await lockAssets(context);
  const frame = await loadFrame(context);
  const taken = await db.asset.findMany({ where: { companyId }, select: { number: true } });
  return {
    frame,
    references: await loadReferences(context),
    usualExpenseAccount: defaultAccountIn(await loadBooks(context, []), 'depreciation'),
    groups: await findGroups(context),
    mains: await findAssets(context, { id: { in: mainIds }, mainId: null }),
    numbers: new AssetNumbers(
      taken.map(({ number }) => number),
      frame.settings,
    ),
  };
}

export function prepareAsset(intake: Intake, fields: NewAsset): PreparedAsset {
  const { frame, references, numbers } = intake;
  const { number, groupCode, mainId } = fields;
  const group = intake.groups.find(({ code }) => code === groupCode);
  if (groupCode && !group) throw groupUnknown(groupCode).at('groupCode');
  const main = intake.mains.find(({ id }) => id === mainId);
  if (mainId && !main) throw mainUnfit().at('mainId');

  const asset = withDefaults(fields, { ...intake, group, main });
  checkAccounts(references, asset);
  checkAssignments(references, asset.assignments);
  checkOpen(frame, asset.takenOver ?? asset.acquired, asset.takenOver ? 'takenOver' : 'acquired');
  const years = planYears(asset, frame);
  if (number && !numbers.take(number)) throw alreadyTaken({ value: number }).at('number');
  return { asset, years };
}

/** Free numbers are handed out only now, when all that were typed are known. */
export async function storeAssets(
  context: Context,
  { frame, numbers, mains }: Intake,
  prepared: readonly PreparedAsset[],
  progress?: Progress,
): Promise<Asset[]> {
  const numbered = prepared.map(({ asset, years }) => {
    const main = mains.find(({ id }) => id === asset.mainId);
    const number =
      asset.number || (main ? numbers.nextBelow(main.number) : numbers.next(asset.account));
    return { asset: { ...asset, number }, years };
  });
  for (let done = 0; done < numbered.length; done += ASSETS_PER_STATEMENT) {
    await progress?.(done / numbered.length);
    const some = numbered.slice(done, done + ASSETS_PER_STATEMENT);
    await insertRows(
      context.db,
      'Asset',
      some.map(({ asset }) => assetRow(context, asset, frame)),
    );
    await insertRows(
      context.db,
      'AssetValuation',
      some.flatMap(({ asset }) => valuationRows(context, asset)),
    );
    await insertYears(context, some);
  }
  return numbered.map(({ asset }) => asset);
}
