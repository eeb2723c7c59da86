import { isDeepStrictEqual } from 'node:util';
import { assetFacts, type Asset, type AssetChange, type Valuation } from '@kontor/contracts/assets';
import type { CalendarDate } from '@kontor/domain/calendar';
import { Decimal, decimal } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { alreadyTaken } from '#platform/errors';
import { planYears, replaceYears } from '../plans/stored.ts';
import { findGroups, groupUnknown } from '../settings/groups.ts';
import { findAssets, getAsset, lockAssets, type WholeAsset } from './assets.ts';
import { wholeValuation } from '../intake/defaults.ts';
import { checkMayChange, loadFrame, yearFixed, type Frame } from '../checks/frame.ts';
import { checkAccounts, checkAssignments, loadReferences } from '../checks/references.ts';
import { rewriteAsset } from './store.ts';
import { withSupplier } from './supplier.ts';

/** What the ledger or a tax return of a fixed year rests on. */
const FIXED_WITH_A_YEAR = [
  'cost',
  'acquired',
  'takenOver',
  'disposedCost',
  'account',
  'accumulatedAccount',
  'hiddenReserve',
  'allowancePercent',
  'earlyPercent',
] as const;

/** A new life or method applies from the first open year. The next run posts the difference. */
export async function updateAsset(
  context: Context,
  assetId: string,
  { adjustSubAssets, tax, commercial, ...change }: AssetChange,
): Promise<WholeAsset> {
  await lockAssets(context);
  const frame = await loadFrame(context);
  const { movements, ...before } = await getAsset(context, assetId);
  for (const guarded of [before, change]) checkMayChange(context, guarded);

  const asset: Asset = {
    ...before,
    ...(await withSupplier(context, change)),
    ...(tax && { tax: wholeValuation(tax, frame) }),
    ...(commercial !== undefined && {
      commercial: commercial && wholeValuation(commercial, frame),
    }),
  };
  // German law counts from completion, which is when construction ends.
  if (!before.inService && frame.holder.country === 'DE') asset.completed ??= asset.inService;
  await checkReferences(context, asset);

  const { fixedUntil } = frame;
  const isFixed = fixedUntil !== undefined && (before.takenOver ?? before.acquired) <= fixedUntil;
  if (isFixed) checkFixedFields(before, asset, fixedUntil);
  const changesPlan = !isDeepStrictEqual(assetFacts.parse(before), assetFacts.parse(asset));
  if (changesPlan) asset.earlier = isFixed ? earlierValuations(before, asset, fixedUntil) : [];

  const years = changesPlan && planYears({ ...asset, movements }, frame);
  await rewriteAsset(context, asset, frame);
  if (years) await replaceYears(context, frame, { asset, years });
  if (adjustSubAssets) await adjustParts(context, before, asset);
  return getAsset(context, assetId);
}

async function checkReferences(context: Context, asset: Asset): Promise<void> {
  const { db, companyId } = context;
  const { id, number, groupCode } = asset;
  if (await db.asset.findFirst({ where: { companyId, number, id: { not: id } } })) {
    throw alreadyTaken({ value: number }).at('number');
  }
  if (groupCode && (await findGroups(context, { code: groupCode })).length === 0) {
    throw groupUnknown(groupCode).at('groupCode');
  }
  const references = await loadReferences(context);
  checkAccounts(references, asset);
  checkAssignments(references, asset.assignments);
}

function checkFixedFields(before: Asset, after: Asset, fixedUntil: CalendarDate): void {
  const plain = (value: string | null): string | undefined =>
    value?.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '');
  const changed = FIXED_WITH_A_YEAR.find((field) => plain(before[field]) !== plain(after[field]));
  if (changed) throw yearFixed(fixedUntil).at(changed);
}

function earlierValuations(
  before: Asset,
  after: Asset,
  until: NonNullable<Frame['fixedUntil']>,
): Asset['earlier'] {
  const { tax, commercial, earlier } = before;
  const fixed = earlier.filter((version) => version.until < until);
  const last = earlier.find((version) => version.until >= until) ?? { tax, commercial };
  const stillApplies = isDeepStrictEqual(
    [last.tax, last.commercial],
    [after.tax, after.commercial],
  );
  return stillApplies ? fixed : [...fixed, { ...last, until }];
}

/** Each part's life grows or shrinks by as many years as that of its main asset. */
async function adjustParts(context: Context, before: Asset, after: Asset): Promise<void> {
  function shifted(own: Valuation, old: Valuation, next: Valuation): Valuation {
    if (!own.lifeYears || !old.lifeYears || !next.lifeYears) return own;
    const life = decimal(own.lifeYears).plus(next.lifeYears).minus(old.lifeYears);
    return { ...own, lifeYears: Decimal.max(life, '0.5').toFixed(), annualAmount: null };
  }
  for (const part of await findAssets(context, {
    mainId: after.id,
    movements: { none: { kind: 'disposal' } },
  })) {
    const hasOwn = part.commercial ?? after.commercial;
    await updateAsset(context, part.id, {
      version: part.version,
      tax: shifted(part.tax, before.tax, after.tax),
      commercial:
        hasOwn &&
        shifted(
          part.commercial ?? part.tax,
          before.commercial ?? before.tax,
          after.commercial ?? after.tax,
        ),
    });
  }
}
