// The assets with Austrian incentives or limits, with their facts and all their tax years.

import {
  allowancesOf,
  DISPOSALS,
  factsIn,
  fiscalYearOn,
  type Allowance,
  type AssetFacts,
  type YearValues,
} from '@kontor/domain/assets';
import type { FiscalYear } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import type { Prisma } from '#prisma';
import { storedPlans } from '../../plans/years.ts';
import { findAssets, type WholeAsset } from '../../records/assets.ts';
import { loadHolder } from '../../settings/holder.ts';

export interface TaxedAsset extends AssetFacts {
  readonly asset: WholeAsset;
  readonly years: readonly YearValues[];
}

export interface ClaimedAllowance extends Allowance {
  readonly asset: WholeAsset;
  /** In the year asked for. */
  readonly claimed: Money;
  readonly addedBack: Money;
}

export async function loadTaxed(
  context: Context,
  where: Prisma.AssetWhereInput,
): Promise<TaxedAsset[]> {
  const holder = await loadHolder(context);
  const assets = await findAssets(context, where);
  const plans = await storedPlans(
    context,
    'tax',
    assets.map(({ id }) => id),
  );
  return assets.map((asset) => ({
    ...factsIn(asset, 'tax', holder),
    asset,
    years: plans.get(asset.id) ?? [],
  }));
}

/** Those whose holding period reaches into the year. */
export async function loadAllowances(
  context: Context,
  year: FiscalYear,
): Promise<ClaimedAllowance[]> {
  const { fiscalYears } = await getCompany(context);
  const taxed = await loadTaxed(context, { allowancePercent: { not: null } });
  const byYear = Map.groupBy(taxed, ({ acquired }) => fiscalYearOn(fiscalYears, acquired).start);
  const all = [...byYear].flatMap(([start, claims]) => [
    ...allowancesOf(claims, fiscalYearOn(fiscalYears, start)),
  ]);
  return all
    .filter(([{ acquired }, { heldUntil }]) => acquired <= year.end && year.start <= heldUntil)
    .map(([{ asset, cost, years }, allowance]) => {
      const lines = years.filter(({ start }) => start === year.start).flatMap((own) => own.lines);
      const early = lines.filter(
        ({ kind, date }) => DISPOSALS.includes(kind) && date < allowance.heldUntil,
      );
      const gone = Money.min(
        cost,
        Money.sum(early.map((line) => Money.of(line.costChange).negated())),
      );
      return {
        ...allowance,
        asset,
        claimed: year.start <= asset.acquired ? allowance.amount : Money.zero,
        addedBack: gone.isPositive()
          ? allowance.amount.times(gone.decimal, cost.decimal)
          : Money.zero,
      };
    })
    .toSorted((a, b) => a.asset.number.localeCompare(b.asset.number));
}
